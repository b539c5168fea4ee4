#pragma once

#include "core/mesh/adjacency.h"
#include "core/mesh/fields.h"

namespace burin {

/// The gradients of one triangle's two coordinates.
struct FaceGradients {
    std::array<vec3, 2> ofCoordinate{vec3(0), vec3(0)};
    float area = 0;
};

FaceGradients faceGradients(const Mesh& mesh, size_t triangle, const std::array<vec2, 3>& coordinates);

/// One of the corners that meet at a point.
struct FanCorner {
    vec3 normal;
    FaceGradients face;
    LineCorner line;
};

/// Fills in the gradients of `line`, shared among the corners that neither a hard edge nor a seam in the lines divides.
void smoothGradientsAround(std::span<FanCorner> fan, vec2 period);

/// `linesFromCoordinates`, for callers that have the mesh welded already.
LineField withSmoothGradients(const Mesh& mesh, const IndexLists& cornersOfPoint,
                              const std::vector<vec2>& cornerCoordinates, vec2 period);

} // namespace burin
