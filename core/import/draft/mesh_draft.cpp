#include "core/import/draft/model_draft.h"
#include "core/import/draft/vertices.h"

namespace burin {
namespace {

template <class T>
void completeChannel(std::vector<T>& values, size_t count, T fill) {
    if (!values.empty()) {
        values.resize(count, fill);
    }
}

vec4 fillOf(const VertexChannel& channel) {
    return channel.name.starts_with("COLOR") ? vec4(1) : vec4(0);
}

void completeChannels(Mesh& mesh) {
    const size_t count = mesh.positions.size();
    mesh.normals.resize(count, vec3(0));
    completeChannel(mesh.uvs, count, vec2(0));
    completeChannel(mesh.colors, count, vec4(1));
    for (VertexChannel& channel : mesh.channels) {
        channel.values.resize(count, fillOf(channel));
    }
    mesh.skin.joints.resize(count * mesh.skin.perVertex);
    mesh.skin.weights.resize(count * mesh.skin.perVertex);
    for (MorphTarget& morph : mesh.morphs) {
        morph.positionOffsets.resize(count, vec3(0));
        completeChannel(morph.normalOffsets, count, vec3(0));
    }
}

template <class T>
void appendChannel(std::vector<T>& whole, size_t before, const std::vector<T>& piece, T fill) {
    if (!piece.empty()) {
        whole.resize(before, fill);
        whole.insert(whole.end(), piece.begin(), piece.end());
    }
}

void appendVertices(Mesh& whole, Mesh& piece) {
    const size_t before = whole.positions.size();
    const uint32_t perVertex = std::max(whole.skin.perVertex, piece.skin.perVertex);
    resizeInfluences(whole.skin, before, perVertex);
    resizeInfluences(piece.skin, piece.positions.size(), perVertex);
    appendChannel(whole.positions, before, piece.positions, vec3(0));
    appendChannel(whole.normals, before, piece.normals, vec3(0));
    appendChannel(whole.uvs, before, piece.uvs, vec2(0));
    appendChannel(whole.colors, before, piece.colors, vec4(1));
    for (const VertexChannel& channel : piece.channels) {
        const auto found = std::ranges::find(whole.channels, channel.name, &VertexChannel::name);
        VertexChannel& joined = found != whole.channels.end()
                                    ? *found
                                    : whole.channels.emplace_back(VertexChannel{channel.name, channel.width});
        appendChannel(joined.values, before, channel.values, fillOf(channel));
    }
    appendChannel(whole.skin.joints, before * perVertex, piece.skin.joints, uint16_t(0));
    appendChannel(whole.skin.weights, before * perVertex, piece.skin.weights, 0.0F);
    for (size_t index = 0; index < piece.morphs.size(); ++index) {
        const MorphTarget& morph = piece.morphs[index];
        if (index == whole.morphs.size()) {
            whole.morphs.push_back({.name = morph.name});
        }
        appendChannel(whole.morphs[index].positionOffsets, before, morph.positionOffsets, vec3(0));
        appendChannel(whole.morphs[index].normalOffsets, before, morph.normalOffsets, vec3(0));
    }
    completeChannels(whole);
}

} // namespace

void MeshDraft::addPart(Mesh piece, Surface surface) {
    completeChannels(piece);
    dropUnusedVertices(piece);
    const MeshPart part{uint32_t(mesh.triangles.size()), uint32_t(piece.triangles.size())};
    if (surfaces.empty()) {
        mesh = std::move(piece);
        mesh.parts.clear();
    } else {
        const auto before = uint32_t(mesh.positions.size());
        for (const uvec3 triangle : piece.triangles) {
            mesh.triangles.push_back(triangle.x == noVertex ? triangle : triangle + before);
        }
        appendVertices(mesh, piece);
    }
    mesh.parts.push_back(part);
    surfaces.push_back(std::move(surface));
}

} // namespace burin
