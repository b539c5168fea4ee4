#pragma once

#include "core/outlines/found_lines.h"
#include "core/pipeline/model_tones.h"
#include "tests/render/easel.h"

#include <random>

namespace burin::test {

/// Without hatching, and with the outlines that a model opens with.
inline Scene inked(Scene scene, const QStringList& settings = {}) {
    giveInkersOutlines(scene.look);
    scene = with(std::move(scene), QStringList{"material.shading=0"} + settings);
    findMissingOutlines(scene, {});
    return scene;
}

/// The marks that a scan across the middle meets.
inline std::vector<InkRun> runsAcross(const QImage& picture) {
    return inkRuns(picture, {0, picture.height() / 2}, {1, 0}, picture.width());
}

/// Adds a copy of one mesh to another, as a part of its own.
inline void append(Mesh& mesh, const Mesh& other, vec3 offset = vec3(0)) {
    const auto first = uint32_t(mesh.positions.size());
    mesh.parts.push_back({uint32_t(mesh.triangles.size()), uint32_t(other.triangles.size())});
    for (size_t vertex = 0; vertex < other.positions.size(); ++vertex) {
        mesh.positions.push_back(other.positions[vertex] + offset);
        mesh.normals.push_back(other.normals[vertex]);
    }
    for (const uvec3 triangle : other.triangles) {
        mesh.triangles.push_back(triangle + first);
    }
}

inline Mesh asOnePart(Mesh mesh) {
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    return mesh;
}

/// A square post from -1 to 1, whose four upright edges are rounded in so many facets.
inline Mesh roundedPost(float radius, int facets) {
    const int columns = 4 * (facets + 1);
    Mesh mesh = parametricMesh(columns, 1, [](vec2 uv) { return vec3(uv, 0); });
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const int column = int(vertex % size_t(columns + 1)) % columns;
        const int corner = column / (facets + 1);
        const float angle = (float(corner) + float(column % (facets + 1)) / float(facets)) * tau / 4;
        const float diagonal = (float(corner) + 0.5F) * tau / 4;
        mesh.normals[vertex] = {std::sin(angle), 0, std::cos(angle)};
        mesh.positions[vertex] = glm::sign(vec3(std::sin(diagonal), 0, std::cos(diagonal))) * (1 - radius) +
                                 radius * mesh.normals[vertex] + vec3(0, 2 * mesh.uvs[vertex].y - 1, 0);
    }
    return mesh;
}

/// A sheet facing +Z with an upright groove down its middle, or a ridge if the depth is negative; rough as a scan is.
inline Mesh groovedSheet(float depth, float roughness) {
    Mesh mesh = parametricMesh(150, 150, [=](vec2 uv) {
        const vec2 at = 2.0F * uv - 1.0F;
        const float along = 1 - glm::smoothstep(0.55F, 0.75F, std::abs(at.y));
        return vec3(at, 0.1F * (1 - glm::dot(at, at)) - depth * along * std::exp(-at.x * at.x / 0.001F));
    });
    std::mt19937 random(5);
    for (vec3& position : mesh.positions) {
        position.z += roughness * (float(random() % 2001) / 1000 - 1);
    }
    return mesh;
}

} // namespace burin::test
