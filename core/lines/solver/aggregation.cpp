#include "core/lines/solver/aggregation.h"

#include <cmath>

namespace burin {
namespace {

std::vector<uint32_t> layOutCoarse(const SparseMatrix& fine, const std::vector<uint32_t>& coarseRow, uint32_t size,
                                   SparseMatrix& coarse) {
    std::vector<std::array<uint32_t, 2>> pairs(fine.columns.size());
    for (uint32_t row = 0; row < fine.size(); ++row) {
        for (uint32_t entry = fine.starts[row]; entry < fine.starts[row + 1]; ++entry) {
            pairs[entry] = {coarseRow[row], coarseRow[fine.columns[entry]]};
        }
    }
    return layOut(coarse, size, pairs);
}

Aggregation pairRows(const SparseMatrix& fine, SparseMatrix& coarse) {
    std::vector<double> strongest(fine.size());
    std::vector<double> total(fine.size());
    std::vector<uint32_t> closest(fine.size(), noIndex);
    const auto note = [&](uint32_t row, uint32_t other, double value) {
        total[row] += std::abs(value);
        if (-value > strongest[row]) {
            strongest[row] = -value;
            closest[row] = other;
        }
    };
    for (uint32_t row = 0; row < fine.size(); ++row) {
        for (uint32_t entry = fine.starts[row]; entry < fine.starts[row + 1]; ++entry) {
            note(row, fine.columns[entry], fine.values[entry]);
            note(fine.columns[entry], row, fine.values[entry]);
        }
    }

    // Counting down, the rows that are still free are the ones that this row stores.
    std::vector<uint32_t> partner(fine.size(), noIndex);
    for (uint32_t row = fine.size(); row-- > 0;) {
        double best = 0;
        const bool isFree = partner[row] == noIndex;
        for (uint32_t entry = fine.starts[row]; isFree && entry < fine.starts[row + 1]; ++entry) {
            const uint32_t column = fine.columns[entry];
            const double strength = -fine.values[entry];
            if (partner[column] == noIndex && strength > best &&
                strength > 0.35 * std::max(strongest[row], strongest[column])) {
                best = strength;
                partner[row] = column;
            }
        }
        if (best > 0) {
            partner[partner[row]] = row;
        }
    }

    Aggregation result{.coarseRow = std::vector<uint32_t>(fine.size(), noIndex)};
    uint32_t count = 0;
    for (uint32_t row = 0; row < fine.size(); ++row) {
        if (partner[row] != noIndex) {
            result.coarseRow[row] = partner[row] < row ? result.coarseRow[partner[row]] : count++;
        } else if (closest[row] != noIndex && partner[closest[row]] == noIndex) {
            result.coarseRow[row] = count++;
        }
    }
    for (uint32_t row = 0; row < fine.size(); ++row) {
        if (result.coarseRow[row] == noIndex && fine.diagonal[row] < 4 * total[row]) {
            result.coarseRow[row] = closest[row] == noIndex ? count++ : result.coarseRow[closest[row]];
        }
    }
    result.coarseEntry = layOutCoarse(fine, result.coarseRow, count, coarse);
    return result;
}

} // namespace

Aggregation aggregateRows(const SparseMatrix& fine, SparseMatrix& coarse) {
    SparseMatrix halfway;
    Aggregation result = pairRows(fine, halfway);
    sumAggregates(fine, result, halfway);
    const Aggregation second = pairRows(halfway, coarse);
    for (uint32_t& row : result.coarseRow) {
        row = row == noIndex ? noIndex : second.coarseRow[row];
    }
    for (uint32_t& entry : result.coarseEntry) {
        entry = entry == noIndex ? noIndex : second.coarseEntry[entry];
    }
    return result;
}

void sumAggregates(const SparseMatrix& fine, const Aggregation& aggregation, SparseMatrix& coarse) {
    coarse.clear();
    for (uint32_t row = 0; row < fine.size(); ++row) {
        const uint32_t target = aggregation.coarseRow[row];
        if (target == noIndex) {
            continue;
        }
        double diagonal = fine.diagonal[row];
        for (uint32_t entry = fine.starts[row]; entry < fine.starts[row + 1]; ++entry) {
            if (aggregation.coarseEntry[entry] != noIndex) {
                coarse.values[aggregation.coarseEntry[entry]] += fine.values[entry];
            } else if (aggregation.coarseRow[fine.columns[entry]] == target) {
                diagonal += 2 * fine.values[entry];
            }
        }
        coarse.diagonal[target] += diagonal;
    }
}

} // namespace burin
