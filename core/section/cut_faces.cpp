#include "core/section/cut_faces.h"

#include "core/mesh/solid.h"
#include "core/mesh/triangulate.h"

#include <optional>

namespace burin {
namespace {

/// Slits the outline open from the hole's rightmost point, level to the right, and runs it round the hole.
void slitToHole(std::vector<dvec2>& outline, const CutLoop& hole) {
    const auto rightmost = std::ranges::max_element(hole.points, {}, [](dvec2 point) { return point.x; });
    const dvec2 start = *rightmost;
    std::optional<size_t> side;
    dvec2 foot(0);
    for (size_t index = 0; index < outline.size(); ++index) {
        const dvec2 from = outline[index];
        const dvec2 to = outline[(index + 1) % outline.size()];
        if (from.y <= start.y && to.y > start.y) {
            const double x = glm::mix(from.x, to.x, (start.y - from.y) / (to.y - from.y));
            if (x >= start.x && (!side || x < foot.x)) {
                side = index;
                foot = {x, start.y};
            }
        }
    }
    if (side) {
        std::vector<dvec2> detour{foot};
        detour.insert(detour.end(), rightmost, hole.points.end());
        detour.insert(detour.end(), hole.points.begin(), rightmost + 1);
        detour.push_back(foot);
        outline.insert(outline.begin() + std::ptrdiff_t(*side) + 1, detour.begin(), detour.end());
    }
}

bool liesWithin(const CutLoop& hole, const CutLoop& border) {
    const double slack = 1e-6 * border.box.diagonal();
    return border.area > -1.001 * hole.area && glm::all(glm::greaterThanEqual(hole.box.min, border.box.min - slack)) &&
           glm::all(glm::lessThanEqual(hole.box.max, border.box.max + slack)) &&
           border.contains((hole.points[0] + hole.points[1]) / 2.0);
}

bool isInsideOut(const CutBody& body) {
    Mesh turned{.positions = {body.positions.begin(), body.positions.end()}};
    for (const uvec3 triangle : body.triangles) {
        turned.triangles.emplace_back(triangle.x, triangle.z, triangle.y);
    }
    return isSolid(turned);
}

} // namespace

bool holdsOthers(Id object, const std::map<Id, Bounds>& boxes) {
    const Bounds& own = boxes.at(object);
    return std::ranges::any_of(boxes, [&](const auto& entry) {
        const dvec3 middle = entry.second.center();
        return entry.second.diagonal() < own.diagonal() && glm::clamp(middle, own.min, own.max) == middle;
    });
}

bool CutFace::contains(dvec2 point) const {
    return border.contains(point) &&
           std::ranges::none_of(holes, [&](const CutLoop& hole) { return hole.contains(point); });
}

std::vector<CutFace> cutFacesOf(const CutBody& body, const dvec4& plane) {
    std::vector<CutLoop> loops = cutLoopsOf(body, plane);
    const auto facesInwards = [](const CutLoop& loop) { return loop.area < 0; };
    if (!body.holdsOthers && !loops.empty() && std::ranges::all_of(loops, facesInwards) && isInsideOut(body)) {
        for (CutLoop& loop : loops) {
            std::ranges::reverse(loop.points);
            loop.area = -loop.area;
        }
    }
    std::ranges::stable_sort(loops, std::greater(), &CutLoop::area);
    std::vector<CutFace> faces;
    for (CutLoop& loop : loops) {
        if (loop.area > 0) {
            faces.push_back({std::move(loop), {}});
            continue;
        }
        const auto smallest = std::find_if(faces.rbegin(), faces.rend(),
                                           [&](const CutFace& face) { return liesWithin(loop, face.border); });
        if (smallest != faces.rend()) {
            smallest->holes.push_back(std::move(loop));
        }
    }
    for (CutFace& face : faces) {
        // From the right, no slit can cross a hole that has none yet.
        std::ranges::sort(face.holes, std::greater(), [](const CutLoop& hole) { return hole.box.max.x; });
    }
    return faces;
}

void appendCutFace(Mesh& mesh, const CutFace& face, dvec2 origin) {
    std::vector<dvec2> outline = face.border.points;
    for (const CutLoop& hole : face.holes) {
        slitToHole(outline, hole);
    }
    std::vector<dvec3> corners;
    corners.reserve(outline.size());
    for (const dvec2 point : outline) {
        corners.emplace_back(point - origin, 0);
    }
    std::vector<uvec3> triangles;
    triangulateFace(corners, triangles);
    mesh.parts.push_back({uint32_t(mesh.triangles.size()), uint32_t(triangles.size())});
    for (const uvec3 triangle : triangles) {
        mesh.triangles.push_back(triangle + uint32_t(mesh.positions.size()));
    }
    mesh.positions.insert(mesh.positions.end(), corners.begin(), corners.end());
    mesh.normals.resize(mesh.positions.size(), {0, 0, 1});
}

std::vector<int> hatchKindsOf(const std::vector<CutFace>& faces, int kinds) {
    constexpr size_t mostProbes = 24;
    // A point just outside the one lies in the other.
    const auto leansOn = [](const CutLoop& loop, const CutFace& other) {
        const size_t count = loop.points.size();
        for (size_t index = 0; index < count; index += count / mostProbes + 1) {
            const dvec2 from = loop.points[index];
            const dvec2 to = loop.points[(index + 1) % count];
            const dvec2 outward = glm::normalize(dvec2(to.y - from.y, from.x - to.x));
            if (other.contains((from + to) / 2.0 + outward * 0.02 * loop.box.diagonal())) {
                return true;
            }
        }
        return false;
    };
    std::vector<int> chosen;
    for (const CutFace& face : faces) {
        std::vector<int> neighbours(size_t(kinds), 0);
        for (size_t other = 0; other < chosen.size(); ++other) {
            const Bounds& first = face.border.box;
            const Bounds& second = faces[other].border.box;
            const dvec3 gap = glm::max(first.min - second.max, second.min - first.max);
            if (std::max(gap.x, gap.y) < 0.02 * first.diagonal() &&
                (leansOn(face.border, faces[other]) || leansOn(faces[other].border, face))) {
                ++neighbours[size_t(chosen[other])];
            }
        }
        chosen.push_back(int(std::ranges::min_element(neighbours) - neighbours.begin()));
    }
    return chosen;
}

} // namespace burin
