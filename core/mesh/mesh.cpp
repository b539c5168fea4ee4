#include "core/mesh/mesh.h"

namespace burin {
namespace {

template <class T>
std::vector<T> gathered(const std::vector<T>& values, const std::vector<uint32_t>& sources, size_t width = 1) {
    std::vector<T> result;
    if (!values.empty()) {
        result.reserve(sources.size() * width);
        for (const uint32_t source : sources) {
            result.insert(result.end(), values.data() + source * width, values.data() + (source + 1) * width);
        }
    }
    return result;
}

} // namespace

Bounds boundsOf(const std::vector<vec3>& points) {
    Bounds bounds;
    for (const vec3 point : points) {
        bounds.add(dvec3(point));
    }
    return bounds;
}

vec3 areaVector(const Mesh& mesh, size_t triangle) {
    const uvec3 corners = mesh.triangles[triangle];
    const vec3 origin = mesh.positions[corners.x];
    return glm::cross(mesh.positions[corners.y] - origin, mesh.positions[corners.z] - origin);
}

Mesh withVertices(const Mesh& mesh, const std::vector<uint32_t>& sources, std::vector<uvec3> triangles) {
    const uint32_t perVertex = mesh.skin.perVertex;
    Mesh result{
        .positions = gathered(mesh.positions, sources),
        .normals = gathered(mesh.normals, sources),
        .uvs = gathered(mesh.uvs, sources),
        .colors = gathered(mesh.colors, sources),
        .triangles = std::move(triangles),
        .parts = mesh.parts,
        .skin = {perVertex, gathered(mesh.skin.joints, sources, perVertex),
                 gathered(mesh.skin.weights, sources, perVertex)},
    };
    for (const MorphTarget& morph : mesh.morphs) {
        result.morphs.push_back(
            {morph.name, gathered(morph.positionOffsets, sources), gathered(morph.normalOffsets, sources)});
    }
    return result;
}

} // namespace burin
