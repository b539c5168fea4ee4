#include "core/lines/flat_faces.h"

namespace burin {
namespace {

/// A rounded edge of a flat face along which the coordinate is constant, both on the face and beyond it.
struct LevelEdge {
    float length = 0;
    double inside = 0;
    double outside = 0;
};

struct FlatFace {
    std::vector<uint32_t> triangles;
    std::vector<LevelEdge> edges;
};

FlatFace flatFaceAt(const Mesh& mesh, const Adjacency& adjacency, const std::vector<FaceAxes>& substitutes,
                    float period, const std::vector<vec2>& coordinates, uint32_t seed, std::vector<bool>& taken) {
    const auto isLevel = [&](uint32_t side) {
        return std::abs(coordinates[side].x - coordinates[nextCorner(side)].x) < 1e-3F * period;
    };
    const auto normalAt = [&](uint32_t corner) { return mesh.normals[vertexOfCorner(mesh, corner)]; };
    FlatFace face{.triangles = {seed}};
    taken[seed] = true;
    for (size_t next = 0; next < face.triangles.size(); ++next) {
        const uint32_t first = face.triangles[next] * 3;
        for (uint32_t side = first; side < first + 3; ++side) {
            const uint32_t other = adjacency.nextSide[side];
            if (substitutes[other / 3].line == substitutes[seed].line && !taken[other / 3]) {
                taken[other / 3] = true;
                face.triangles.push_back(other / 3);
            } else if (substitutes[other / 3].line == vec3(0) && isLevel(side) && isLevel(other) &&
                       glm::dot(normalAt(side), normalAt(nextCorner(other))) > 0.99F) {
                face.edges.push_back({glm::distance(mesh.positions[vertexOfCorner(mesh, side)],
                                                    mesh.positions[vertexOfCorner(mesh, nextCorner(side))]),
                                      coordinates[side].x, coordinates[other].x});
            }
        }
    }
    return face;
}

void joinFace(FlatFace face, double period, std::vector<vec2>& coordinates) {
    std::ranges::stable_sort(face.edges, std::greater(), &LevelEdge::length);
    const auto shiftAt = [&](const LevelEdge& edge, double earlier) {
        return std::remainder(edge.outside - edge.inside - earlier, period);
    };
    const LevelEdge& first = face.edges.front();
    const double shift = shiftAt(first, 0);
    const auto second = std::ranges::find_if(
        face.edges, [&](const LevelEdge& edge) { return std::abs(edge.inside - first.inside) > 1.5 * period; });
    const double stretch = second == face.edges.end() ? 0 : shiftAt(*second, shift) / (second->inside - first.inside);
    for (const uint32_t triangle : face.triangles) {
        for (vec2& corner : std::span(&coordinates[triangle * 3], 3)) {
            corner.x += float(shift + stretch * (corner.x - first.inside));
        }
    }
}

} // namespace

void joinFlatFaces(const Mesh& mesh, const Adjacency& adjacency, const std::vector<FaceAxes>& substitutes, float period,
                   std::vector<vec2>& cornerCoordinates) {
    std::vector<bool> taken(substitutes.size());
    for (uint32_t seed = 0; seed < substitutes.size(); ++seed) {
        if (substitutes[seed].line != vec3(0) && !taken[seed]) {
            FlatFace face = flatFaceAt(mesh, adjacency, substitutes, period, cornerCoordinates, seed, taken);
            if (!face.edges.empty()) {
                joinFace(std::move(face), period, cornerCoordinates);
            }
        }
    }
}

} // namespace burin
