#pragma once

#include "core/base/math.h"

#include <array>
#include <memory>
#include <vector>

namespace burin::vectors {

/// Values in rows from the top left, 0 until they are written. Cell (x, y) covers the square from there to
/// (x + 1, y + 1). Only the blocks that were written to take memory, or time in forEachSet().
template <typename T>
class Grid {
public:
    Grid() = default;
    explicit Grid(ivec2 size)
        : m_size(size), m_columns((size.x + side - 1) / side),
          m_blocks(size_t(m_columns) * ((size.y + side - 1) / side)) {}

    ivec2 size() const { return m_size; }
    bool contains(ivec2 cell) const {
        return unsigned(cell.x) < unsigned(m_size.x) && unsigned(cell.y) < unsigned(m_size.y);
    }
    bool isBlank() const { return m_isBlank; }

    T operator[](ivec2 cell) const {
        const Block* block = m_blocks[blockOf(cell)].get();
        return block != nullptr ? (*block)[placeOf(cell)] : T(0);
    }

    /// For writing.
    T& at(ivec2 cell) {
        std::unique_ptr<Block>& block = m_blocks[blockOf(cell)];
        if (!block) {
            block = std::make_unique<Block>();
            m_isBlank = false;
        }
        return (*block)[placeOf(cell)];
    }

    /// Calls `visit(cell, value)` for each cell that is not 0, row by row. It may write to the grid.
    template <typename Visit>
    void forEachSet(const Visit& visit) const {
        for (int y = 0; y < m_size.y && !m_isBlank; ++y) {
            for (int left = 0; left < m_size.x; left += side) {
                const Block* block = m_blocks[blockOf({left, y})].get();
                for (int x = left; block != nullptr && x < left + side; ++x) {
                    if (const T value = (*block)[placeOf({x, y})]; value != T(0)) {
                        visit(ivec2(x, y), value);
                    }
                }
            }
        }
    }

private:
    static constexpr int sideBits = 4;
    static constexpr int side = 1 << sideBits;
    using Block = std::array<T, size_t(side) * side>;

    size_t blockOf(ivec2 cell) const { return size_t(cell.y >> sideBits) * m_columns + (cell.x >> sideBits); }
    static size_t placeOf(ivec2 cell) { return size_t((cell.y & (side - 1)) << sideBits | (cell.x & (side - 1))); }

    ivec2 m_size{0};
    int m_columns = 0;
    std::vector<std::unique_ptr<Block>> m_blocks;
    bool m_isBlank = true;
};

} // namespace burin::vectors
