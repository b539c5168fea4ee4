#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// A side of something so thin that it can fall between the samples of a picture.
struct Wire {
    uint32_t side = 0;
    float thickness = 0; ///< In diagonals.
};

/// What the outlines need to know of how a mesh hangs together.
struct Sheets {
    /// For each vertex. X changes by at most 1 along a side, so a jump in a picture shows that two sheets cross there.
    /// Y is 1 on an open border.
    std::vector<vec2> ofVertex;
    std::vector<std::vector<Wire>> wiresOfPart; ///< The thinnest first.
    bool hasBorders = false;
};

Sheets sheetsOf(const Mesh& mesh);

} // namespace burin
