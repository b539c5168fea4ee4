#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace burin {

/// Indices that are merged into groups, each led by its lowest member.
class IndexGroups {
public:
    explicit IndexGroups(size_t count) : m_leaders(count) { std::iota(m_leaders.begin(), m_leaders.end(), 0); }

    uint32_t leader(uint32_t index) {
        while (m_leaders[index] != index) {
            index = m_leaders[index] = m_leaders[m_leaders[index]];
        }
        return index;
    }
    void merge(uint32_t left, uint32_t right) {
        left = leader(left);
        right = leader(right);
        m_leaders[std::max(left, right)] = std::min(left, right);
    }

private:
    std::vector<uint32_t> m_leaders;
};

} // namespace burin
