#pragma once

#include "core/lines/face_directions.h"
#include "core/lines/line_space.h"
#include "core/lines/solver/patch.h"

#include <functional>

namespace burin {

/// Which of the two coordinates. The value is its index in LineCorner::coordinates.
enum class LineSet { Lines, Cross };

/// What one triangle asks of the lines.
struct FaceWish {
    vec3 normal;
    vec3 direction;
    bool substituted = false; ///< It lies across its own direction, and `direction` is another axis.

    /// The gradient that it wants.
    vec3 gradient(LineSet set) const;
};

/// A mesh with its directions, as the solver sees it.
struct LineSurface {
    const Mesh& mesh;
    const Adjacency& adjacency;
    const DirectionField& directions;
    float period;

    uint32_t pointAt(uint32_t corner) const { return adjacency.welding.pointOfVertex[vertexOfCorner(mesh, corner)]; }
    /// Whether two corners of the triangle lie on one point.
    bool isCollapsed(uint32_t triangle) const;

    /// Whether the lines carry on from one side to another on the same edge, as they do unless a seam divides them.
    bool joins(LineSet set, uint32_t side, const FaceWish& wish, uint32_t otherSide, const FaceWish& otherWish) const;

    /// The faces and links of these triangles; `finishPatch` is still to come. `wishes` has one for each of them, and
    /// `placeOf` gives every triangle of the mesh its place among them, or any other number if it has none.
    Patch patchOf(LineSet set, std::span<const uint32_t> triangles, std::span<const FaceWish> wishes,
                  const std::function<uint32_t(uint32_t)>& placeOf) const;
};

/// Edges with more triangles than this are not searched to the end.
constexpr int mostSheets = 8;

} // namespace burin
