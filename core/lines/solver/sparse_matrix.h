#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace burin {

constexpr uint32_t noIndex = std::numeric_limits<uint32_t>::max();

/// A symmetric matrix, stored as its diagonal and, row by row, what lies left of that.
struct SparseMatrix {
    /// Rows are padded with zeros to a multiple of this length. Most are then equally long, which a processor predicts.
    static constexpr uint32_t runLength = 4;

    std::vector<double> diagonal;
    std::vector<uint32_t> starts{0};
    std::vector<uint32_t> columns;
    std::vector<double> values;

    uint32_t size() const { return uint32_t(diagonal.size()); }
    void clear();
};

/// Gives `matrix` the size and one entry for each distinct pair, and returns each pair's index in `values`: `noIndex`
/// for a pair that lies on the diagonal or holds a `noIndex` itself.
std::vector<uint32_t> layOut(SparseMatrix& matrix, uint32_t size, std::span<const std::array<uint32_t, 2>> pairs);

} // namespace burin
