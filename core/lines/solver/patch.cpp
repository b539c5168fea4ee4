#include "core/lines/solver/patch.h"

#include <numeric>

namespace burin {
namespace {

/// Disjoint sets whose members know their sign relative to the set.
class SignedSets {
public:
    explicit SignedSets(size_t size) : m_parents(size), m_signs(size, 1), m_conflicts(size) {
        std::iota(m_parents.begin(), m_parents.end(), 0);
    }

    std::pair<uint32_t, int> find(uint32_t member) {
        int sign = 1;
        while (m_parents[member] != member) {
            const uint32_t parent = m_parents[member];
            m_signs[member] = int8_t(m_signs[member] * m_signs[parent]);
            m_parents[member] = m_parents[parent];
            sign *= m_signs[member];
            member = m_parents[member];
        }
        return {member, sign};
    }

    /// The root of a set is its lowest member.
    void join(uint32_t first, uint32_t second, int sign) {
        const auto [firstRoot, firstSign] = find(first);
        const auto [secondRoot, secondSign] = find(second);
        const auto [low, high] = std::minmax(firstRoot, secondRoot);
        const int relation = firstSign * secondSign * sign;
        if (low != high) {
            m_parents[high] = low;
            m_signs[high] = int8_t(relation);
        }
        m_conflicts[low] |= uint8_t(m_conflicts[high] != 0 || (low == high && relation < 0));
    }

    bool hasConflict(uint32_t root) const { return m_conflicts[root] != 0; }

private:
    std::vector<uint32_t> m_parents;
    std::vector<int8_t> m_signs;
    std::vector<uint8_t> m_conflicts;
};

void orientFaces(Patch& patch) {
    const size_t count = patch.faces.size();
    patch.reversed.assign(count, false);
    std::vector<bool> mirrored(count);
    std::vector<bool> reached(count);
    std::vector<uint32_t> queue;
    queue.reserve(count);
    for (uint32_t seed = 0, next = 0; seed < count; ++seed) {
        if (!reached[seed]) {
            reached[seed] = true;
            queue.push_back(seed);
        }
        for (; next < queue.size(); ++next) {
            const uint32_t face = queue[next];
            for (const PatchLink& link : std::span(&patch.links[face * 3], 3)) {
                if (const uint32_t other = link.side / 3; link.side != noIndex && !reached[other]) {
                    reached[other] = true;
                    patch.reversed[other] = patch.reversed[face] != link.flipped;
                    mirrored[other] = mirrored[face] != link.sameWay;
                    queue.push_back(other);
                }
            }
        }
    }
    for (size_t face = 0; face < count; ++face) {
        const vec2 scale = vec2(1, mirrored[face] ? -1 : 1) * (patch.reversed[face] ? -1.0F : 1.0F);
        patch.faces[face].area *= scale.x * scale.y;
        for (size_t side = 0; side < 3; ++side) {
            patch.faces[face].sides[side] *= scale;
            if (PatchLink& link = patch.links[face * 3 + side]; link.side != noIndex) {
                link.flipped = link.flipped != (patch.reversed[face] != patch.reversed[link.side / 3]);
            }
        }
    }
}

} // namespace

PatchFace layFlat(const std::array<vec3, 3>& corners, vec3 normal, vec3 wanted, float period) {
    const float length = glm::length(wanted);
    const vec3 xAxis = length > 1e-4F ? wanted / length : anyPerpendicular(normal);
    const vec3 yAxis = glm::cross(normal, xAxis);
    PatchFace face{.wanted = length};
    size_t longest = 0;
    for (size_t side = 0; side < 3; ++side) {
        const vec3 edge = (corners[(side + 1) % 3] - corners[side]) / period;
        face.sides[side] = {glm::dot(edge, xAxis), glm::dot(edge, yAxis)};
        longest = glm::length(face.sides[side]) > glm::length(face.sides[longest]) ? side : longest;
    }
    // A sliver is widened a little, so that its gradient stays finite.
    constexpr float thinnest = 1e-3F;
    vec2 base = face.sides[longest];
    base = glm::length(base) > 1e-6F ? base : vec2(1e-6F, 0);
    const vec2 up(-base.y, base.x);
    vec2 second = face.sides[(longest + 1) % 3];
    second += up * std::max(0.0F, thinnest - glm::dot(second, up) / glm::dot(up, up));
    // Rounded like this, the three sides sum to zero without error.
    const vec2 grid(4 * glm::length(base));
    base = (base + grid) - grid;
    second = (second + grid) - grid;
    face.sides[longest] = base;
    face.sides[(longest + 1) % 3] = second;
    face.sides[(longest + 2) % 3] = -base - second;
    face.area = float((double(base.x) * second.y - double(base.y) * second.x) / 2);
    return face;
}

void finishPatch(Patch& patch) {
    orientFaces(patch);
    std::vector<int8_t> signs(patch.links.size());
    std::transform(patch.links.begin(), patch.links.end(), signs.begin(),
                   [](const PatchLink& link) { return link.side == noIndex ? 0 : (link.flipped ? -1 : 1); });
    patch.nodes = joinCorners(patch, signs);
    for (size_t index = 0; index < patch.heldValues.size(); ++index) {
        patch.heldValues[index] *= patch.reversed[patch.freeFaces() + index / 3] ? -1 : 1;
    }
}

Nodes joinCorners(const Patch& patch, const std::vector<int8_t>& signAcross) {
    const size_t count = patch.links.size();
    SignedSets sets(count);
    for (uint32_t side = 0; side < count; ++side) {
        const PatchLink& link = patch.links[side];
        if (signAcross[side] != 0 && (link.side < side || !patch.isManifold(side))) {
            sets.join(side, link.startCorner(), signAcross[side]);
            sets.join(nextCorner(side), link.endCorner(), signAcross[side]);
        }
    }
    Nodes nodes{.ofCorner = std::vector<uint32_t>(count), .signOfCorner = std::vector<int8_t>(count)};
    for (uint32_t corner = 0; corner < count; ++corner) {
        const auto [root, sign] = sets.find(corner);
        nodes.signOfCorner[corner] = int8_t(sign);
        nodes.ofCorner[corner] = root == corner ? nodes.count() : nodes.ofCorner[root];
        if (root == corner) {
            nodes.singular.push_back(sets.hasConflict(root));
        }
    }
    return nodes;
}

} // namespace burin
