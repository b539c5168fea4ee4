#include "core/lines/line_surface.h"

#include "core/base/parallel.h"

namespace burin {
namespace {

constexpr float seamCosine = 0.97F;
constexpr float foldCosine = 0.8F;
constexpr float crossSeamCosine = 0.94F;

/// The cosine between two faces' gradients once the edge between them is unfolded.
float unfoldedCosine(vec3 edge, const FaceWish& wish, const FaceWish& otherWish, bool sameWay) {
    const auto againstEdge = [&](const FaceWish& face, float side) {
        const vec3 gradient = face.gradient(LineSet::Cross);
        return vec2(glm::dot(gradient, edge), side * glm::dot(gradient, glm::cross(face.normal, edge)));
    };
    const vec2 own = againstEdge(wish, 1);
    const vec2 other = againstEdge(otherWish, sameWay ? -1 : 1);
    return glm::dot(own, other) / std::max(glm::length(own) * glm::length(other), 1e-20F);
}

vec3 unitEdge(const Mesh& mesh, uint32_t side) {
    return normalizeOr(
        mesh.positions[vertexOfCorner(mesh, nextCorner(side))] - mesh.positions[vertexOfCorner(mesh, side)], vec3(0));
}

float doubtOf(const LineSurface& surface, uint32_t triangle, const FaceWish& wish) {
    const float slope = glm::length(wish.gradient(LineSet::Lines));
    float agreement = 1;
    for (int corner = 0; corner < 3 && !wish.substituted; ++corner) {
        const vec3 direction(surface.directions[surface.mesh.triangles[triangle][corner]]);
        agreement = std::min(agreement, std::abs(glm::dot(direction, wish.direction)));
    }
    const float turn = std::sqrt(std::max(1 - agreement * agreement, 0.0F));
    return std::max(1 - glm::smoothstep(0.25F, 0.65F, slope), glm::smoothstep(0.1F, 0.5F, turn));
}

} // namespace

vec3 FaceWish::gradient(LineSet set) const {
    if (set == LineSet::Lines) {
        return direction - normal * glm::dot(direction, normal);
    }
    // Meridians meet in a pole. Letting them thin out there saves a crowd of forks.
    const vec3 across = glm::cross(normal, direction);
    return across / std::max(glm::length(across), 0.1F);
}

bool LineSurface::isCollapsed(uint32_t triangle) const {
    const uvec3 points(pointAt(triangle * 3), pointAt(triangle * 3 + 1), pointAt(triangle * 3 + 2));
    return points.x == points.y || points.y == points.z || points.z == points.x;
}

bool LineSurface::joins(LineSet set, uint32_t side, const FaceWish& wish, uint32_t otherSide,
                        const FaceWish& otherWish) const {
    if (wish.substituted || otherWish.substituted) {
        return wish.substituted == otherWish.substituted &&
               std::abs(glm::dot(wish.direction, otherWish.direction)) > seamCosine;
    }
    if (vertexOfCorner(mesh, side) == vertexOfCorner(mesh, nextCorner(otherSide)) &&
        vertexOfCorner(mesh, nextCorner(side)) == vertexOfCorner(mesh, otherSide)) {
        return true;
    }
    const bool sameWay = pointAt(side) == pointAt(otherSide);
    const auto agree = [&](uint32_t corner, uint32_t otherCorner) {
        const uint32_t vertex = vertexOfCorner(mesh, corner);
        const uint32_t other = vertexOfCorner(mesh, otherCorner);
        return vertex == other || std::abs(glm::dot(vec3(directions[vertex]), vec3(directions[other]))) > seamCosine;
    };
    const PatchLink link{.side = otherSide, .sameWay = sameWay};
    if (!agree(side, link.startCorner()) || !agree(nextCorner(side), link.endCorner())) {
        return false;
    }
    // Lines always meet at a fold, but those across them only if they reach it at the same angle.
    return set == LineSet::Lines || glm::dot(wish.normal, otherWish.normal) * (sameWay ? -1.0F : 1.0F) > foldCosine ||
           glm::dot(mesh.normals[vertexOfCorner(mesh, side)], mesh.normals[vertexOfCorner(mesh, link.startCorner())]) >
               foldCosine ||
           std::abs(unfoldedCosine(unitEdge(mesh, side), wish, otherWish, sameWay)) > crossSeamCosine;
}

Patch LineSurface::patchOf(LineSet set, std::span<const uint32_t> triangles, std::span<const FaceWish> wishes,
                           const std::function<uint32_t(uint32_t)>& placeOf) const {
    const auto linkOf = [&](uint32_t side, const FaceWish& wish) -> PatchLink {
        uint32_t other = adjacency.nextSide[side];
        for (int sheet = 0; other != side && sheet < mostSheets; other = adjacency.nextSide[other], ++sheet) {
            const uint32_t place = placeOf(other / 3);
            if (place < triangles.size() && triangles[place] == other / 3 &&
                joins(set, side, wish, other, wishes[place])) {
                const bool sameWay = pointAt(side) == pointAt(other);
                const float agreement = set == LineSet::Lines
                                            ? glm::dot(wish.direction, wishes[place].direction)
                                            : unfoldedCosine(unitEdge(mesh, side), wish, wishes[place], sameWay);
                return {place * 3 + other % 3, agreement < 0, sameWay};
            }
        }
        return {};
    };
    Patch patch{.faces = std::vector<PatchFace>(triangles.size()),
                .links = std::vector<PatchLink>(triangles.size() * 3)};
    parallelFor(triangles.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t face = begin; face < end; ++face) {
            const uvec3 corners = mesh.triangles[triangles[face]];
            patch.faces[face] =
                layFlat({mesh.positions[corners.x], mesh.positions[corners.y], mesh.positions[corners.z]},
                        wishes[face].normal, wishes[face].gradient(set), period);
            patch.faces[face].doubt = doubtOf(*this, triangles[face], wishes[face]);
            for (uint32_t side = 0; side < 3; ++side) {
                patch.links[face * 3 + side] = linkOf(triangles[face] * 3 + side, wishes[face]);
            }
        }
    });
    // Rounding must not let the two sides of an edge disagree.
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        if (PatchLink& link = patch.links[side]; link.side < side && patch.isManifold(side)) {
            link.flipped = patch.links[link.side].flipped;
        }
    }
    return patch;
}

} // namespace burin
