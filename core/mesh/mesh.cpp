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

std::string uvSetName(uint32_t set) {
    return "TEXCOORD_" + std::to_string(set);
}

std::string colorSetName(uint32_t set) {
    return "COLOR_" + std::to_string(set);
}

const VertexChannel* findChannel(const Mesh& mesh, const std::string& name) {
    const auto found = std::ranges::find(mesh.channels, name, &VertexChannel::name);
    return found != mesh.channels.end() ? &*found : nullptr;
}

std::vector<vec2> uvsOfSet(const Mesh& mesh, uint32_t set) {
    if (const VertexChannel* channel = findChannel(mesh, uvSetName(set))) {
        return {channel->values.begin(), channel->values.end()};
    }
    return set == 0 ? mesh.uvs : std::vector<vec2>();
}

const std::vector<vec4>& colorsOfSet(const Mesh& mesh, uint32_t set) {
    static const std::vector<vec4> none;
    const VertexChannel* channel = findChannel(mesh, colorSetName(set));
    return channel != nullptr ? channel->values : set == 0 ? mesh.colors : none;
}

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
    for (const VertexChannel& channel : mesh.channels) {
        result.channels.push_back({channel.name, channel.width, gathered(channel.values, sources)});
    }
    return result;
}

} // namespace burin
