#include "core/lines/solver/sparse_matrix.h"

#include <algorithm>
#include <numeric>

namespace burin {

void SparseMatrix::clear() {
    std::fill(diagonal.begin(), diagonal.end(), 0);
    std::fill(values.begin(), values.end(), 0);
}

std::vector<uint32_t> layOut(SparseMatrix& matrix, uint32_t size, std::span<const std::array<uint32_t, 2>> pairs) {
    std::vector<uint32_t> ends(size + 1);
    for (const auto [first, second] : pairs) {
        if (first != second && std::max(first, second) != noIndex) {
            ++ends[std::max(first, second) + 1];
        }
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<uint32_t> byRow(ends.back());
    for (uint32_t index = 0; index < pairs.size(); ++index) {
        const auto [first, second] = pairs[index];
        if (first != second && std::max(first, second) != noIndex) {
            byRow[ends[std::max(first, second)]++] = index;
        }
    }

    matrix = {.diagonal = std::vector<double>(size)};
    matrix.starts.reserve(size + 1);
    matrix.columns.reserve(byRow.size());
    std::vector<uint32_t> entries(pairs.size(), noIndex);
    std::vector<uint32_t> entryOfColumn(size, noIndex);
    for (uint32_t row = 0, next = 0; row < size; ++row) {
        for (; next < ends[row]; ++next) {
            const uint32_t column = std::min(pairs[byRow[next]][0], pairs[byRow[next]][1]);
            uint32_t& entry = entryOfColumn[column];
            if (entry == noIndex || entry < matrix.starts.back()) {
                entry = uint32_t(matrix.columns.size());
                matrix.columns.push_back(column);
            }
            entries[byRow[next]] = entry;
        }
        while (matrix.columns.size() % SparseMatrix::runLength != 0) {
            matrix.columns.push_back(row);
        }
        matrix.starts.push_back(uint32_t(matrix.columns.size()));
    }
    matrix.columns.shrink_to_fit();
    matrix.values.resize(matrix.columns.size());
    return entries;
}

} // namespace burin
