#pragma once

#include "core/outlines/surface_lines.h"
#include "core/scene/pose.h"

#include <functional>

namespace burin {

/// The inputs of shaders/outline/line_point.glsl. Lengths count in diagonals of the mesh, from its middle.
struct LineVertex {
    vec3 position;
    float weight;
    vec3 normal;
    float room;
    vec3 rest;
    float length; ///< Of its whole line.
    vec3 course;  ///< A short way towards the next vertex; zero at the end of a line.
    float tip;    ///< The distance to the nearer end.
    vec3 across;  ///< The unit vector in the surface that is square to the line.
    float flank;  ///< By how many radians the surface to either side falls away.
};

/// From the positions of the vertices to the object's space.
dmat4 objectFromLineVertices(const Mesh& mesh);

/// All lines in a row, as they are posed. Those that `isShown` rejects are left out.
std::vector<LineVertex> lineVerticesOf(const SurfaceLines& lines, const Deformation& deformation,
                                       const std::function<bool(const SurfaceLine&)>& isShown);

/// With each step from a vertex to the next divided into so many pieces.
std::vector<LineVertex> divided(const std::vector<LineVertex>& vertices,
                                const std::function<int(const LineVertex&, const LineVertex&)>& piecesBetween);

} // namespace burin
