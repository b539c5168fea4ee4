#include "core/outlines/walkable_surface.h"

namespace burin {

WalkableSurface::WalkableSurface(const Mesh& mesh) : m_mesh(mesh), m_adjacency(mesh) {
    const Bounds bounds = boundsOf(mesh.positions);
    const double diagonal = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
    const dvec3 middle = bounds.center();
    m_positions.reserve(mesh.positions.size());
    for (const vec3 position : mesh.positions) {
        m_positions.emplace_back((dvec3(position) - middle) / diagonal);
    }
    m_faces.reserve(mesh.triangles.size());
    for (uint32_t side = 0; side < sideCount(); side += 3) {
        const vec3 across = glm::cross(sideVector(side), sideVector(side + 1));
        const float length = glm::length(across);
        m_faces.push_back(length > 1e-14F ? vec4(across / length, length / 2) : vec4(0));
    }
}

uint32_t WalkableSurface::sideAcross(uint32_t side) const {
    const uint32_t other = m_adjacency.nextSide[side];
    return other != side && m_adjacency.nextSide[other] == side && areaOf(other / 3) > 0 ? other : noSide;
}

float WalkableSurface::bendAt(uint32_t side) const {
    const uint32_t other = m_adjacency.nextSide[side];
    const vec3 own = normalOf(side / 3);
    // Two triangles that run the same way along their edge are wound against each other.
    const vec3 next = pointAt(other) == pointAt(side) ? -normalOf(other / 3) : normalOf(other / 3);
    return std::atan2(glm::dot(glm::cross(own, next), glm::normalize(sideVector(side))), glm::dot(own, next));
}

float WalkableSurface::shadingJumpAt(uint32_t side) const {
    const uint32_t other = m_adjacency.nextSide[side];
    const bool runsAlong = pointAt(other) == pointAt(side);
    const auto agreement = [&](uint32_t a, uint32_t b) {
        return glm::dot(m_mesh.normals[vertexOfCorner(m_mesh, a)], m_mesh.normals[vertexOfCorner(m_mesh, b)]);
    };
    const float cosine = std::max(agreement(side, runsAlong ? other : nextCorner(other)),
                                  agreement(nextCorner(side), runsAlong ? nextCorner(other) : other));
    return std::acos(std::clamp(cosine, -1.0F, 1.0F));
}

SurfacePoint WalkableSurface::surfacePointOf(const Walker& walker) const {
    const auto share = [&](uint32_t corner) {
        const uint32_t side = nextCorner(walker.triangle * 3 + corner);
        const vec3 across = glm::cross(sideVector(side), walker.at - positionAt(side));
        return std::max(glm::dot(across, normalOf(walker.triangle)), 1e-20F);
    };
    const vec3 shares(share(0), share(1), share(2));
    return {walker.triangle, shares / (shares.x + shares.y + shares.z)};
}

Walker WalkableSurface::walkerIn(uint32_t triangle) const {
    const uint32_t first = triangle * 3;
    return {triangle, (positionAt(first) + positionAt(first + 1) + positionAt(first + 2)) / 3.0F,
            normalizeOr(sideVector(first), {1, 0, 0})};
}

Walker WalkableSurface::turnedLeft(const Walker& walker) const {
    return {walker.triangle, walker.at, glm::cross(normalOf(walker.triangle), walker.heading)};
}

Walker WalkableSurface::facing(const Walker& walker, vec3 direction) const {
    const vec3 normal = normalOf(walker.triangle);
    return {walker.triangle, walker.at, normalizeOr(direction - normal * glm::dot(direction, normal), walker.heading)};
}

Walker WalkableSurface::steppedAside(const Walker& walker, float distance) const {
    Walker aside = turnedLeft(walker);
    aside.heading *= distance < 0 ? -1.0F : 1.0F;
    walk(aside, std::abs(distance));
    aside = turnedLeft(aside);
    aside.heading = alignedWith(aside.heading, walker.heading);
    return aside;
}

std::pair<uint32_t, float> WalkableSurface::exitOf(const Walker& walker) const {
    std::pair<uint32_t, float> exit{noSide, std::numeric_limits<float>::max()};
    for (uint32_t side = walker.triangle * 3; side < walker.triangle * 3 + 3; ++side) {
        const vec3 outward = glm::cross(sideVector(side), normalOf(walker.triangle));
        const float speed = glm::dot(walker.heading, outward);
        // A walker that runs along a side must not keep crossing it.
        if (speed > 0 && speed * speed > 1e-9F * glm::dot(outward, outward)) {
            const float reach = std::max(glm::dot(positionAt(side) - walker.at, outward) / speed, 0.0F);
            exit = reach < exit.second ? std::pair(side, reach) : exit;
        }
    }
    return exit;
}

void WalkableSurface::cross(Walker& walker, uint32_t side) const {
    const uint32_t other = m_adjacency.nextSide[side];
    const vec3 edge = glm::normalize(sideVector(other));
    const float along = glm::dot(walker.heading, edge);
    walker.triangle = other / 3;
    const vec3 inward = glm::cross(normalOf(walker.triangle), edge);
    walker.heading = edge * along + inward * std::sqrt(std::max(1 - along * along, 0.0F));
}

} // namespace burin
