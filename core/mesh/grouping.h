#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace burin {

/// Items that have been divided into groups, which are numbered in order of their first item.
struct Grouping {
    std::vector<uint32_t> groupOf;
    uint32_t count = 0;
};

/// Builds a Grouping by joining pairs.
class GroupJoiner {
public:
    explicit GroupJoiner(size_t items) : m_parents(items) { std::iota(m_parents.begin(), m_parents.end(), 0); }

    /// The lowest item of the item's group.
    uint32_t first(uint32_t item) {
        while (m_parents[item] != item) {
            item = m_parents[item] = m_parents[m_parents[item]];
        }
        return item;
    }

    void join(uint32_t a, uint32_t b) {
        a = first(a);
        b = first(b);
        m_parents[std::max(a, b)] = std::min(a, b);
    }

    Grouping groups() {
        Grouping result{.groupOf = std::vector<uint32_t>(m_parents.size())};
        for (uint32_t item = 0; item < m_parents.size(); ++item) {
            const uint32_t leader = first(item);
            result.groupOf[item] = leader == item ? result.count++ : result.groupOf[leader];
        }
        return result;
    }

private:
    std::vector<uint32_t> m_parents;
};

} // namespace burin
