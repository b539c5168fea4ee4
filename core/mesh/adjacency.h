#pragma once

#include "core/mesh/corners.h"
#include "core/mesh/weld.h"

namespace burin {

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
