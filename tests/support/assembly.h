#pragma once

#include "tests/support/shapes.h"

namespace burin::test {

inline Mesh shifted(Mesh mesh, vec3 offset, vec3 scale = vec3(1)) {
    for (vec3& position : mesh.positions) {
        position = position * scale + offset;
    }
    return mesh;
}

inline Mesh insideOut(Mesh mesh) {
    for (uvec3& triangle : mesh.triangles) {
        std::swap(triangle.y, triangle.z);
    }
    for (vec3& normal : mesh.normals) {
        normal = -normal;
    }
    return mesh;
}

/// One mesh, with a part for each piece or with one for all.
inline Mesh assembled(const std::vector<Mesh>& pieces, bool keepsParts = false) {
    Mesh whole;
    for (const Mesh& piece : pieces) {
        whole.parts.push_back({uint32_t(whole.triangles.size()), uint32_t(piece.triangles.size())});
        for (const uvec3 triangle : piece.triangles) {
            whole.triangles.push_back(triangle + uint32_t(whole.positions.size()));
        }
        whole.positions.insert(whole.positions.end(), piece.positions.begin(), piece.positions.end());
        whole.normals.insert(whole.normals.end(), piece.normals.begin(), piece.normals.end());
    }
    whole.parts = keepsParts ? whole.parts : std::vector<MeshPart>{{0, uint32_t(whole.triangles.size())}};
    return whole;
}

} // namespace burin::test
