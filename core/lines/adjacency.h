#pragma once

#include "core/mesh/weld.h"

namespace burin {

/// Corner `c` is corner `c % 3` of triangle `c / 3`, and side `c` runs from it to the next corner.
constexpr uint32_t nextCorner(uint32_t corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

inline uint32_t vertexOfCorner(const Mesh& mesh, uint32_t corner) {
    return mesh.triangles[corner / 3][int(corner % 3)];
}

/// How the triangles of a mesh touch once it is welded by position.
struct Adjacency {
    explicit Adjacency(const Mesh& mesh);

    Welding welding;
    IndexLists cornersOfPoint;
    /// The sides that share an edge form a ring: of one at a border, of two as a rule, of more where sheets meet.
    /// A triangle with two corners on one point touches nothing.
    std::vector<uint32_t> nextSide;
};

} // namespace burin
