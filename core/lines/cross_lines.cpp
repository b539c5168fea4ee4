#include "core/lines/cross_lines.h"

#include "core/lines/lines.h"
#include "core/lines/smooth_gradients.h"

#include <vector>

namespace burin {
namespace {

/// Whether the line coordinates of two versions of a triangle grow in opposite ways.
bool growOppositely(const LineTriangle& first, const LineTriangle& second) {
    float agreement = 0;
    for (size_t corner = 0; corner < 3; ++corner) {
        agreement += glm::dot(first[corner].lineGradient, second[corner].lineGradient);
    }
    return agreement < 0;
}

/// Overlapping lines are too few to be worth a solve. They are crossed by the other set or by what crosses that,
/// whichever is nearer to a right angle.
void crossTheOverlap(const Mesh& mesh, size_t triangle, LineTriangle& corners) {
    if (std::ranges::all_of(corners, [](const LineCorner& corner) { return corner.overlap.z == 0; })) {
        return;
    }
    const vec3 gradient =
        faceGradients(mesh, triangle, {corners[0].overlap, corners[1].overlap, corners[2].overlap}).ofCoordinate[0];
    const auto alikeness = [&](vec3 other) { return std::abs(glm::dot(gradient, normalizeOr(other, other))); };
    const int other = alikeness(corners[0].lineGradient) < alikeness(corners[0].crossGradient) ? 0 : 1;
    for (LineCorner& corner : corners) {
        corner.overlap.y = corner.coordinates[other];
    }
}

} // namespace

LineField withCrossCoordinate(const LineField& lines, const MeshRef& mesh, const DirectionField& directions,
                              const Progress& progress) {
    const LineField donor = solveLines(*mesh, directions, true, progress);
    std::vector<LineTriangle> triangles = lines.triangles.toVector();
    for (size_t triangle = 0; triangle < triangles.size(); ++triangle) {
        const LineTriangle& given = donor.triangles[triangle];
        const float sign = growOppositely(triangles[triangle], given) ? -1 : 1;
        for (size_t corner = 0; corner < 3; ++corner) {
            triangles[triangle][corner].coordinates.y = sign * given[corner].coordinates.y;
            triangles[triangle][corner].crossGradient = sign * given[corner].crossGradient;
        }
        crossTheOverlap(*mesh, triangle, triangles[triangle]);
    }
    return {PagedArray<LineTriangle>(triangles), {lines.period.x, donor.period.y}, true};
}

} // namespace burin
