#include "core/base/parallel.h"
#include "core/lines/flat_faces.h"
#include "core/lines/line_space.h"
#include "core/lines/lines.h"
#include "core/lines/smooth_gradients.h"

namespace burin {
namespace {

/// Of three fixed axes, the one that runs most nearly along the lines. Neighbours mostly agree, as in box mapping.
vec3 crossAxis(const std::array<vec3, 3>& frame, vec3 alongLines) {
    return *std::max_element(frame.begin(), frame.end(), [&](vec3 left, vec3 right) {
        return std::abs(glm::dot(left, alongLines)) < std::abs(glm::dot(right, alongLines));
    });
}

bool isConstant(const DirectionField& directions) {
    const vec3 first(directions[0]);
    for (size_t vertex = 1; vertex < directions.size(); ++vertex) {
        if (alignedWith(vec3(directions[vertex]), first) != first) {
            return false;
        }
    }
    return true;
}

} // namespace

LineField classicLines(const Mesh& mesh, const DirectionField& directions) {
    if (mesh.triangles.empty()) {
        return {};
    }
    const LineSpace space(mesh);
    const Adjacency adjacency(mesh);
    const std::vector<FaceAxes> substitutes = substituteAxes(mesh, adjacency, directions);
    const bool constant = isConstant(directions);
    const vec3 main = constant ? normalizeOr(vec3(directions[0]), {0, 1, 0}) : vec3(0, 1, 0);
    const std::array frame{anyPerpendicular(main), glm::cross(main, anyPerpendicular(main)), main};
    // Where the direction turns, so does the offset that centres it. Steps of a whole diagonal never show.
    const double step = space.period * (constant ? 1 : LineSpace::periodsPerDiagonal);

    std::vector<vec2> coordinates(mesh.triangles.size() * 3);
    parallelFor(mesh.triangles.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t triangle = begin; triangle < end; ++triangle) {
            const uvec3 corners = mesh.triangles[triangle];
            const vec3 normal = faceNormal(mesh, triangle);
            const vec3 substitute = substitutes[triangle].line;
            const bool across = substitute != vec3(0);
            const vec3 first = alignedWith(vec3(directions[corners.x]), main);
            const vec3 cross = across ? substitutes[triangle].cross
                                      : crossAxis(frame, glm::cross(normal, faceDirection(mesh, directions, triangle)));
            const double middle = space.middleAlong(first, step);
            for (int corner = 0; corner < 3; ++corner) {
                const vec3 position = mesh.positions[corners[corner]];
                const dvec3 direction(alignedWith(vec3(directions[corners[corner]]), first));
                coordinates[triangle * 3 + corner] = {across ? space.along(substitute, position)
                                                             : float(glm::dot(dvec3(position), direction) - middle),
                                                      space.along(cross, position)};
            }
        }
    });
    joinFlatFaces(mesh, adjacency, substitutes, space.period, coordinates);
    LineField lines = withSmoothGradients(mesh, adjacency.cornersOfPoint, coordinates, vec2(space.period));
    lines.hasCross = true;
    return lines;
}

} // namespace burin
