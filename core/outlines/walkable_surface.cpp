#include "core/outlines/walkable_surface.h"

namespace burin {

float bendBetween(vec3 normal, vec3 nextNormal, vec3 side) {
    return std::atan2(glm::dot(glm::cross(normal, nextNormal), glm::normalize(side)), glm::dot(normal, nextNormal));
}

WalkableSurface::WalkableSurface(const Mesh& mesh) : m_mesh(mesh), m_adjacency(mesh) {
    const Bounds bounds = boundsOf(mesh.positions);
    const double diagonal = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
    const dvec3 middle = bounds.center();
    m_faces.reserve(mesh.triangles.size());
    for (const uvec3 triangle : mesh.triangles) {
        const auto at = [&](int corner) { return vec3((dvec3(mesh.positions[triangle[corner]]) - middle) / diagonal); };
        const auto point = [&](int corner) { return m_adjacency.welding.pointOfVertex[triangle[corner]]; };
        Face& face = m_faces.emplace_back(Face{{at(0), at(1), at(2)}, {point(0), point(1), point(2)}});
        const vec3 across = glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[1]);
        if (const float length = glm::length(across); length > 1e-14F) {
            face.normal = across / length;
            face.area = length / 2;
        }
    }
    for (uint32_t side = 0; side < sideCount(); ++side) {
        const uint32_t other = m_adjacency.nextSide[side];
        if (other > side && m_adjacency.nextSide[other] == side) {
            join(side, other);
        }
    }
}

void WalkableSurface::join(uint32_t side, uint32_t other) {
    // Two triangles that run the same way along their edge are wound against each other.
    const float winding = pointAt(other) == pointAt(side) ? -1 : 1;
    const float bend = bendBetween(normalOf(side / 3), winding * normalOf(other / 3), sideVector(side));
    const auto lead = [this](uint32_t from, uint32_t to, float angle) {
        m_faces[from / 3].sidesAcross[from % 3] = areaOf(to / 3) > 0 ? to : noSide;
        m_faces[from / 3].bends[from % 3] = angle;
    };
    lead(side, other, bend);
    lead(other, side, winding * bend);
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
    const Face& face = m_faces[walker.triangle];
    const vec3 left = glm::cross(face.normal, walker.heading);
    for (const auto& [from, to] : {std::pair(0U, 1U), std::pair(1U, 2U), std::pair(2U, 0U)}) {
        const vec3 along = face.corners[to] - face.corners[from];
        const float speed = glm::dot(along, left);
        // A walker that runs along a side must not keep crossing it.
        if (speed > 0 && speed * speed > 1e-9F * glm::dot(along, along)) {
            const float reach = glm::dot(face.corners[from] - walker.at, glm::cross(along, face.normal)) / speed;
            const float ahead = std::max(reach, 0.0F);
            exit = ahead < exit.second ? std::pair(walker.triangle * 3 + from, ahead) : exit;
        }
    }
    return exit;
}

void WalkableSurface::cross(Walker& walker, uint32_t side) const {
    const uint32_t other = sideAcross(side);
    const vec3 edge = glm::normalize(sideVector(other));
    const float along = glm::dot(walker.heading, edge);
    walker.triangle = other / 3;
    const vec3 inward = glm::cross(normalOf(walker.triangle), edge);
    walker.heading = edge * along + inward * std::sqrt(std::max(1 - along * along, 0.0F));
}

} // namespace burin
