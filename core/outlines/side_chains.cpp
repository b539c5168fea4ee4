#include "core/outlines/side_chains.h"

#include "core/outlines/finders.h"

#include <map>
#include <unordered_map>

namespace burin {
namespace {

/// A straight piece of line between two junctions.
struct Link {
    std::array<uint32_t, 2> junctions;
    std::array<SurfacePoint, 2> ends;
};

SurfacePoint pointOnSide(uint32_t side, float along) {
    SurfacePoint point{side / 3, vec3(0)};
    point.barycentric[int(side % 3)] = 1 - along;
    point.barycentric[int(nextCorner(side) % 3)] = along;
    return point;
}

std::vector<SurfaceLine> chainsOfLinks(const std::vector<Link>& links) {
    // End `e` is end `e % 2` of link `e / 2`.
    std::unordered_map<uint32_t, std::vector<uint32_t>> endsAt;
    for (uint32_t end = 0; end < links.size() * 2; ++end) {
        endsAt[links[end / 2].junctions[end % 2]].push_back(end);
    }
    const auto meeting = [&](uint32_t end) -> const auto& { return endsAt.at(links[end / 2].junctions[end % 2]); };
    std::vector<bool> isUsed(links.size());
    std::vector<SurfaceLine> lines;
    // What is left after the open lines are loops.
    for (const bool isClosed : {false, true}) {
        for (uint32_t first = 0; first < links.size() * 2; ++first) {
            if (isUsed[first / 2] || (!isClosed && meeting(first).size() == 2)) {
                continue;
            }
            SurfaceLine line{.points = {{links[first / 2].ends[first % 2]}}, .isClosed = isClosed};
            for (uint32_t end = first; !isUsed[end / 2];) {
                isUsed[end / 2] = true;
                const uint32_t far = end ^ 1;
                line.points.push_back({links[far / 2].ends[far % 2]});
                if (const std::vector<uint32_t>& ends = meeting(far); ends.size() == 2) {
                    end = ends[0] + ends[1] - far;
                }
            }
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

} // namespace

std::vector<SurfaceLine> chainsOfSides(const WalkableSurface& surface, const std::vector<uint32_t>& sides) {
    std::vector<Link> links;
    links.reserve(sides.size());
    for (const uint32_t side : sides) {
        links.push_back(
            {{surface.pointAt(side), surface.pointAt(nextCorner(side))}, {pointOnSide(side, 0), pointOnSide(side, 1)}});
    }
    return chainsOfLinks(links);
}

std::vector<SurfaceLine> findSharpEdges(const WalkableSurface& surface) {
    constexpr float gentlest = glm::radians(25.0F);
    // By their angle, so that `outline.creaseAngle` can choose among them.
    constexpr float degreesApart = 10;
    std::map<int, std::vector<uint32_t>> sidesByTurn;
    for (uint32_t side = 0; side < surface.sideCount(); ++side) {
        const uint32_t other = surface.sideAcross(side);
        if (surface.areaOf(side / 3) == 0 || (other != WalkableSurface::noSide && other < side)) {
            continue;
        }
        const float turn = other == WalkableSurface::noSide
                               ? pi
                               : std::min(std::abs(surface.bendAt(side)), surface.shadingJumpAt(side));
        if (turn > gentlest) {
            sidesByTurn[int(std::round(glm::degrees(turn) / degreesApart))].push_back(side);
        }
    }
    std::vector<SurfaceLine> lines;
    for (const auto& [steps, sides] : sidesByTurn) {
        for (SurfaceLine& line : chainsOfSides(surface, sides)) {
            line.turn = float(steps) * degreesApart;
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

std::vector<SurfaceLine> contoursOf(const WalkableSurface& surface, const std::vector<vec3>& positions,
                                    const std::vector<vec3>& normals, vec4 eye) {
    std::vector<float> facings(positions.size());
    for (size_t vertex = 0; vertex < facings.size(); ++vertex) {
        // Without the margin, a face that is seen exactly edge on would be all contours.
        facings[vertex] = glm::dot(normals[vertex], glm::normalize(vec3(eye) - eye.w * positions[vertex])) - 1e-3F;
    }
    std::vector<Link> links;
    for (uint32_t first = 0; first < surface.sideCount(); first += 3) {
        Link link{};
        size_t found = 0;
        for (uint32_t side = first; side < first + 3; ++side) {
            const float from = facings[vertexOfCorner(surface.mesh(), side)];
            const float to = facings[vertexOfCorner(surface.mesh(), nextCorner(side))];
            if ((from < 0) != (to < 0)) {
                link.junctions[found] = std::min(side, surface.sideAcross(side));
                link.ends[found++] = pointOnSide(side, from / (from - to));
            }
        }
        if (found == 2) {
            links.push_back(link);
        }
    }
    return chainsOfLinks(links);
}

} // namespace burin
