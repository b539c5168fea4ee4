#pragma once

#include "core/base/math.h"

#include <memory>
#include <string>
#include <vector>

namespace burin {

/// A run of triangles that takes one material.
struct MeshPart {
    uint32_t firstTriangle = 0;
    uint32_t triangleCount = 0;
    bool operator==(const MeshPart&) const = default;
};

/// `perVertex` entries for each vertex, heaviest first. They sum to 1, or are all 0 where no bone moves the vertex.
struct SkinWeights {
    uint32_t perVertex = 0;
    std::vector<uint16_t> joints; ///< Indices into Skin::joints.
    std::vector<float> weights;
    bool operator==(const SkinWeights&) const = default;
};

struct MorphTarget {
    std::string name;
    std::vector<vec3> positionOffsets;
    std::vector<vec3> normalOffsets; ///< May be empty.
    bool operator==(const MorphTarget&) const = default;
};

/// A further attribute of the vertices, under its name in glTF: "TEXCOORD_1", "COLOR_1", "TANGENT" or "_ANY".
struct VertexChannel {
    std::string name;
    uint32_t width = 4;       ///< How many of the components count.
    std::vector<vec4> values; ///< One for each position.
    bool operator==(const VertexChannel&) const = default;
};

/// Geometry in its own space and bind pose. It never changes once a scene holds it.
struct Mesh {
    std::vector<vec3> positions;
    std::vector<vec3> normals; ///< Unit length, one for each position.
    std::vector<vec2> uvs;     ///< May be empty. As in glTF, V runs down the image.
    std::vector<vec4> colors;  ///< May be empty. The numbers that the file held, whatever they mean.
    std::vector<uvec3> triangles;
    std::vector<MeshPart> parts; ///< At least one. In order, they cover all triangles.
    SkinWeights skin;
    std::vector<MorphTarget> morphs;
    std::vector<VertexChannel> channels;
    bool operator==(const Mesh&) const = default;
};

using MeshRef = std::shared_ptr<const Mesh>;

struct SurfacePoint {
    uint32_t triangle = 0;
    vec3 barycentric{1, 0, 0};
    bool operator==(const SurfacePoint&) const = default;
};

std::string uvSetName(uint32_t set);
std::string colorSetName(uint32_t set);
/// Null if the mesh has none of that name.
const VertexChannel* findChannel(const Mesh& mesh, const std::string& name);
/// Set 0 is `uvs` or `colors`. Empty if the mesh lacks the set.
std::vector<vec2> uvsOfSet(const Mesh& mesh, uint32_t set);
const std::vector<vec4>& colorsOfSet(const Mesh& mesh, uint32_t set);

Bounds boundsOf(const std::vector<vec3>& points);

/// Along the triangle's normal, and twice its area long.
vec3 areaVector(const Mesh& mesh, size_t triangle);

/// A per-vertex value at a point of the surface.
template <class T>
T interpolate(const Mesh& mesh, const std::vector<T>& values, const SurfacePoint& point) {
    const uvec3 corners = mesh.triangles[point.triangle];
    return values[corners.x] * point.barycentric.x + values[corners.y] * point.barycentric.y +
           values[corners.z] * point.barycentric.z;
}

/// A mesh whose vertex `i` is a copy of vertex `sources[i]` with all its attributes. Parts stay as they are.
Mesh withVertices(const Mesh& mesh, const std::vector<uint32_t>& sources, std::vector<uvec3> triangles);

} // namespace burin
