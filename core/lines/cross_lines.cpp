#include "core/lines/cross_lines.h"

#include "core/lines/line_space.h"
#include "core/lines/line_updater.h"
#include "core/lines/lines.h"

#include <vector>

namespace burin {
namespace {

/// In diagonals: about the room that a stroke of a middling brush gets to join up.
constexpr double reachAroundPaint = 0.05;

std::vector<uint32_t> paintedVertices(const DirectionField& directions, const DirectionField& unpainted) {
    std::vector<uint32_t> painted;
    for (uint32_t vertex = 0; vertex < directions.size() && directions.size() == unpainted.size(); ++vertex) {
        if (vec3(directions[vertex]) != vec3(unpainted[vertex])) {
            painted.push_back(vertex);
        }
    }
    return painted;
}

/// A solve of the whole surface would rather flatten a stroke than fork along it, so paint is laid over such a solve.
LineField solveLikePaint(const MeshRef& mesh, const DirectionField& directions, const DirectionField& unpainted,
                         const Progress& progress) {
    const std::vector<uint32_t> painted = paintedVertices(directions, unpainted);
    if (painted.empty() || painted.size() * 10 > directions.size() * 9) {
        return solveLines(*mesh, directions, true, progress);
    }
    LineField lines = solveLines(*mesh, unpainted, true, progress.part(0, 0.7F));
    LineUpdater(mesh).settle(lines, directions, painted, float(reachAroundPaint * LineSpace(*mesh).diagonal),
                             progress.part(0.7F, 1));
    return lines;
}

/// Whether the line coordinates of two versions of a triangle grow in opposite ways.
bool growOppositely(const LineTriangle& first, const LineTriangle& second) {
    float agreement = 0;
    for (size_t corner = 0; corner < 3; ++corner) {
        agreement += glm::dot(first[corner].lineGradient, second[corner].lineGradient);
    }
    return agreement < 0;
}

} // namespace

LineField withCrossCoordinate(const LineField& lines, const MeshRef& mesh, const DirectionField& directions,
                              const DirectionField& unpainted, const Progress& progress) {
    const LineField donor = solveLikePaint(mesh, directions, unpainted, progress);
    std::vector<LineTriangle> triangles = lines.triangles.toVector();
    for (size_t triangle = 0; triangle < triangles.size(); ++triangle) {
        const LineTriangle& given = donor.triangles[triangle];
        const float sign = growOppositely(triangles[triangle], given) ? -1 : 1;
        for (size_t corner = 0; corner < 3; ++corner) {
            triangles[triangle][corner].coordinates.y = sign * given[corner].coordinates.y;
            triangles[triangle][corner].crossGradient = sign * given[corner].crossGradient;
        }
    }
    return {PagedArray<LineTriangle>(triangles), {lines.period.x, donor.period.y}, true};
}

} // namespace burin
