#include "core/lines/line_updater.h"

#include "core/base/parallel.h"
#include "core/lines/region.h"
#include "core/lines/smooth_gradients.h"
#include "core/lines/solver/solve_patch.h"

namespace burin {
namespace {

FaceGradients gradientsOf(const Mesh& mesh, const LineField& lines, uint32_t triangle) {
    const LineTriangle& corners = lines.triangles[triangle];
    return faceGradients(mesh, triangle, {corners[0].coordinates, corners[1].coordinates, corners[2].coordinates});
}

/// One coordinate of the lines as they are, which the new ones have to continue.
class OldLines {
public:
    OldLines(const LineField& lines, const Region& region, LineSet set, float period)
        : m_lines(lines), m_region(region), m_set(set), m_period(period) {}

    /// In periods, for a corner of the patch.
    double at(uint32_t corner) const {
        return double(m_lines.triangles[m_region.triangles[corner / 3]][corner % 3].coordinates[int(m_set)]) / m_period;
    }

    /// In periods, how far the values across a link are from meeting, if they change sign as `flipped` says.
    double gapAcross(uint32_t side, const PatchLink& link, bool flipped) const {
        const double sign = flipped ? -1 : 1;
        const dvec2 jump(at(link.startCorner()) - sign * at(side), at(link.endCorner()) - sign * at(nextCorner(side)));
        const dvec2 rest = glm::abs(jump - glm::round(jump));
        return std::max(rest.x, rest.y);
    }

private:
    const LineField& m_lines;
    const Region& m_region;
    LineSet m_set;
    float m_period;
};

/// Signed like the old lines. A face that lies across its direction keeps the lines that it was given instead.
std::vector<FaceWish> wishesIn(const LineSurface& surface, const Region& region, const LineField& lines, LineSet set) {
    std::vector<FaceWish> wishes;
    wishes.reserve(region.triangles.size());
    for (const uint32_t triangle : region.triangles) {
        FaceWish wish{faceNormal(surface.mesh, triangle), faceDirection(surface.mesh, surface.directions, triangle)};
        const FaceGradients old = gradientsOf(surface.mesh, lines, triangle);
        if (liesAcross(wish.normal, wish.direction) && glm::length(old.ofCoordinate[0]) > 0.5F) {
            wish.direction = glm::normalize(old.ofCoordinate[0]);
        }
        if (glm::dot(wish.gradient(set), old.ofCoordinate[int(set)]) < 0) {
            wish.direction = -wish.direction;
        }
        wishes.push_back(wish);
    }
    return wishes;
}

/// Near the collar, and around faces with lines of their own, the old values know best how faces join.
void keepOldJoins(const LineSurface& surface, const Region& region, const OldLines& old, Patch& patch) {
    constexpr double tolerance = 2e-3;
    const auto isAcross = [&](uint32_t face) {
        const uint32_t triangle = region.triangles[face];
        return liesAcross(faceNormal(surface.mesh, triangle),
                          faceDirection(surface.mesh, surface.directions, triangle));
    };
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        PatchLink& link = patch.links[side];
        if (link.side == noIndex || old.gapAcross(side, link, link.flipped) < tolerance) {
            continue;
        }
        const bool atCollar = region.touchesCollar[side / 3] && region.touchesCollar[link.side / 3];
        if (old.gapAcross(side, link, !link.flipped) < tolerance) {
            link.flipped = link.flipped != atCollar;
        } else if (atCollar || isAcross(side / 3) || isAcross(link.side / 3)) {
            link = {};
        }
    }
}

/// The new value at each corner of the free triangles.
std::vector<float> solveRegion(const LineSurface& surface, const Region& region, const LineField& lines, LineSet set,
                               Effort effort, const Progress& progress) {
    const OldLines old(lines, region, set, surface.period);
    Patch patch = surface.patchOf(set, region.triangles, wishesIn(surface, region, lines, set),
                                  [&](uint32_t triangle) { return region.placeOf(triangle); });
    keepOldJoins(surface, region, old, patch);
    for (auto corner = uint32_t(region.freeCount * 3); corner < patch.links.size(); ++corner) {
        patch.heldValues.push_back(old.at(corner));
    }
    finishPatch(patch);
    const std::vector<double> values = solvePatch(patch, effort, progress);
    std::vector<float> result(region.freeCount * 3);
    for (size_t corner = 0; corner < result.size(); ++corner) {
        result[corner] = float(values[corner] * surface.period);
    }
    return result;
}

void storeRegion(const LineSurface& surface, const Region& region, const std::array<std::vector<float>, 2>& values,
                 vec2 period, LineField& lines) {
    std::vector<LineTriangle> triangles(region.triangles.size());
    std::vector<FaceGradients> faces(triangles.size());
    for (size_t place = 0; place < triangles.size(); ++place) {
        LineTriangle& corners = triangles[place] = lines.triangles[region.triangles[place]];
        for (size_t corner = 0; corner < 3 && place < region.freeCount; ++corner) {
            corners[corner].coordinates = {values[0][place * 3 + corner],
                                           lines.hasCross ? values[1][place * 3 + corner] : 0};
        }
        faces[place] = faceGradients(surface.mesh, region.triangles[place],
                                     {corners[0].coordinates, corners[1].coordinates, corners[2].coordinates});
    }
    std::vector<FanCorner> fan;
    std::vector<LineCorner*> targets;
    for (const uint32_t point : region.points) {
        fan.clear();
        targets.clear();
        for (const uint32_t corner : surface.adjacency.cornersOfPoint[point]) {
            if (const uint32_t place = region.placeOf(corner / 3); place != noIndex) {
                targets.push_back(&triangles[place][corner % 3]);
                fan.push_back(
                    {surface.mesh.normals[vertexOfCorner(surface.mesh, corner)], faces[place], *targets.back()});
            }
        }
        smoothGradientsAround(fan, period);
        for (size_t index = 0; index < fan.size(); ++index) {
            *targets[index] = fan[index].line;
        }
    }
    for (size_t place = 0; place < triangles.size(); ++place) {
        lines.triangles.set(region.triangles[place], triangles[place]);
    }
}

/// A fork takes up a whole period. Where that is long, on a prop or beside a fine brush, new cuts jump by a part of it,
/// and the lines of a closer view still meet. The field keeps its period, since patterns all over the mesh depend on
/// it.
float periodForForks(float period, double diagonal, float brushRadius) {
    const double usual = 1.5 * diagonal / LineSpace::periodsPerDiagonal;
    const double longest = brushRadius > 0 ? std::clamp(0.6 * brushRadius, usual / 8, usual) : usual;
    while (period > longest) {
        period /= 2;
    }
    return period;
}

void solveAround(LineSurface surface, double diagonal, std::span<const uint32_t> vertices, float reach, Effort effort,
                 LineField& lines, const Progress& progress) {
    const Region region = lines.empty() ? Region() : regionAround(surface, vertices, reach);
    if (region.freeCount == 0) {
        return;
    }
    const bool isHeld = region.freeCount < region.triangles.size();
    const float radius = isHeld ? reach / (effort == Effort::Quick ? 1 : 1.8F) : 0;
    const vec2 period(periodForForks(lines.period.x, diagonal, radius),
                      periodForForks(lines.period.y, diagonal, radius));
    std::array<std::vector<float>, 2> values;
    parallelFor(lines.hasCross ? 2 : 1, 1, [&](size_t set, size_t) {
        const LineSurface own{surface.mesh, surface.adjacency, surface.directions, period[int(set)]};
        values[set] = solveRegion(own, region, lines, LineSet(set), effort, set == 0 ? progress : Progress());
    });
    storeRegion(surface, region, values, period, lines);
}

} // namespace

LineUpdater::LineUpdater(MeshRef mesh)
    : m_mesh(std::move(mesh)), m_adjacency(*m_mesh), m_diagonal(LineSpace(*m_mesh).diagonal) {}

void LineUpdater::update(LineField& lines, const DirectionField& directions, std::span<const uint32_t> changedVertices,
                         float reach) const {
    solveAround({*m_mesh, m_adjacency, directions, lines.period.x}, m_diagonal, changedVertices, reach, Effort::Quick,
                lines, {});
}

void LineUpdater::settle(LineField& lines, const DirectionField& directions, std::span<const uint32_t> changedVertices,
                         float reach, const Progress& progress) const {
    solveAround({*m_mesh, m_adjacency, directions, lines.period.x}, m_diagonal, changedVertices, reach,
                Effort::Thorough, lines, progress);
}

} // namespace burin
