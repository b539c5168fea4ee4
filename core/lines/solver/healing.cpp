#include "core/lines/solver/healing.h"

namespace burin {
namespace {

class Healing {
public:
    Healing(const Patch& patch, Coordinate& coordinate)
        : m_patch(patch), m_coordinate(coordinate), m_entries(patch.faces.size(), noIndex) {}

    void heal(uint32_t side) {
        // Each move merges two forks or ends one, unless sheets meet on the way.
        for (int move = 0; move < 16 && holdsFork(side) && !absorb(side); ++move) {
            const std::vector<uint32_t> exits = pathFrom(side);
            if (exits.empty()) {
                return;
            }
            for (size_t index = 0; index < exits.size(); ++index) {
                push(index == 0 ? (exits[0] / 3 == side / 3 ? side : m_patch.links[side].side)
                                : m_patch.links[exits[index - 1]].side,
                     exits[index]);
            }
            side = exits.back();
        }
    }

private:
    bool holdsFork(uint32_t side) const { return m_patch.isManifold(side) && m_coordinate.forksAt(m_patch, side); }

    /// The corner of this side at which the sign of a singular node changes, if there is one.
    uint32_t turningCorner(uint32_t side) const {
        const PatchLink& link = m_patch.links[side];
        const auto turns = [&](uint32_t corner, uint32_t other) {
            return (m_patch.nodes.signOfCorner[corner] != m_patch.nodes.signOfCorner[other]) != link.flipped;
        };
        return turns(side, link.startCorner())
                   ? side
                   : (turns(nextCorner(side), link.endCorner()) ? nextCorner(side) : noIndex);
    }

    /// Moving a singularity by half a quantum changes the jump on one of its sides by a whole one.
    bool absorb(uint32_t side) {
        const uint32_t corner = turningCorner(side);
        // A held face may share the node.
        const bool moves = corner != noIndex && m_patch.heldValues.empty();
        if (moves) {
            m_coordinate.ofNode[m_patch.nodes.ofCorner[corner]] += (corner == side ? 0.5 : -0.5) *
                                                                   m_patch.nodes.signOfCorner[corner] *
                                                                   m_coordinate.excessRise(m_patch, side);
        }
        return moves;
    }

    /// Moves the fork from one side of a face to another.
    void push(uint32_t from, uint32_t to) {
        const auto excess = int32_t(std::round(m_coordinate.excessRise(m_patch, from) / m_coordinate.quantum));
        if (to == nextCorner(from)) {
            m_coordinate.quantaOfCorner[to] -= excess;
        } else {
            m_coordinate.quantaOfCorner[from] += excess;
        }
    }

    /// The sides through which to leave each face, up to the nearest one that can take a fork.
    std::vector<uint32_t> pathFrom(uint32_t start) {
        std::vector<uint32_t> queue{start, m_patch.links[start].side};
        const auto isHeld = [&](uint32_t side) { return side / 3 >= m_patch.freeFaces(); };
        std::erase_if(queue, isHeld);
        const size_t starts = queue.size();
        for (const uint32_t entry : queue) {
            m_entries[entry / 3] = entry;
        }
        uint32_t goal = noIndex;
        for (size_t next = 0; next < queue.size() && goal == noIndex; ++next) {
            for (const uint32_t exit : {nextCorner(queue[next]), previousCorner(queue[next])}) {
                const uint32_t entry = m_patch.links[exit].side;
                if (entry == noIndex || holdsFork(exit) ||
                    (m_patch.heldValues.empty() && m_patch.isManifold(exit) && turningCorner(exit) != noIndex)) {
                    goal = exit;
                } else if (m_patch.isManifold(exit) && !isHeld(entry) && m_entries[entry / 3] == noIndex) {
                    m_entries[entry / 3] = entry;
                    queue.push_back(entry);
                }
            }
        }
        std::vector<uint32_t> exits;
        for (uint32_t exit = goal; exit != noIndex;) {
            exits.push_back(exit);
            const uint32_t entry = m_entries[exit / 3];
            exit = entry == queue[0] || entry == queue[starts - 1] ? noIndex : m_patch.links[entry].side;
        }
        for (const uint32_t entry : queue) {
            m_entries[entry / 3] = noIndex;
        }
        std::reverse(exits.begin(), exits.end());
        return exits;
    }

    const Patch& m_patch;
    Coordinate& m_coordinate;
    std::vector<uint32_t> m_entries; ///< For each face that the search has reached, the side through which it came.
};

} // namespace

void healForks(const Patch& patch, Coordinate& coordinate) {
    Healing healing(patch, coordinate);
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        if (patch.links[side].side > side) {
            healing.heal(side);
        }
    }
}

} // namespace burin
