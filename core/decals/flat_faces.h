#pragma once

#include "core/mesh/mesh.h"

#include <span>

namespace burin::decals {

/// Triangles that adjoin in one plane.
struct Face {
    std::vector<uint32_t> triangles;
    bool isSheet = false; ///< It is no side of a body, but stands alone.

    // As the mesh is posed.
    vec3 normal{0};
    vec3 point{0};
    float area = 0;
    Bounds box;
};

/// The flat faces of a mesh in its bind pose, largest first. The small triangles of a smooth surface make none.
std::vector<Face> facesOf(const Mesh& mesh);

/// Measures the faces again on other positions of the same vertices.
void measureFaces(std::vector<Face>& faces, std::span<const vec3> positions, std::span<const uvec3> triangles);

} // namespace burin::decals
