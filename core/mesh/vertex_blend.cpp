#include "core/mesh/vertex_blend.h"

namespace burin {
namespace {

template <class T>
void appendBlended(std::vector<T>& values, const VertexBlend& blend) {
    if (!values.empty()) {
        values.push_back(blend.of(values));
    }
}

void appendBlendedWeights(SkinWeights& skin, const VertexBlend& blend) {
    using Influence = std::pair<float, uint16_t>;
    std::vector<Influence> influences;
    for (int corner = 0; corner < 3; ++corner) {
        const size_t vertex = blend.vertices[corner];
        for (size_t entry = vertex * skin.perVertex; entry < (vertex + 1) * skin.perVertex; ++entry) {
            const float weight = skin.weights[entry] * blend.weights[corner];
            const auto found = std::ranges::find(influences, skin.joints[entry], &Influence::second);
            if (found != influences.end()) {
                found->first += weight;
            } else if (weight > 0) {
                influences.emplace_back(weight, skin.joints[entry]);
            }
        }
    }
    std::ranges::sort(influences, std::greater<>());
    influences.resize(skin.perVertex);
    float sum = 0;
    for (const auto& [weight, joint] : influences) {
        sum += weight;
    }
    for (const auto& [weight, joint] : influences) {
        skin.joints.push_back(joint);
        skin.weights.push_back(sum > 0 ? weight / sum : 0);
    }
}

} // namespace

void widenSkin(SkinWeights& skin, uint32_t perVertex) {
    if (skin.perVertex == 0 || skin.perVertex >= perVertex) {
        return;
    }
    const size_t size = skin.weights.size() / skin.perVertex * perVertex;
    SkinWeights wide{perVertex, std::vector<uint16_t>(size), std::vector<float>(size)};
    for (size_t entry = 0; entry < skin.weights.size(); ++entry) {
        const size_t place = entry / skin.perVertex * perVertex + entry % skin.perVertex;
        wide.joints[place] = skin.joints[entry];
        wide.weights[place] = skin.weights[entry];
    }
    skin = std::move(wide);
}

uint32_t appendBlend(Mesh& mesh, const VertexBlend& blend) {
    appendBlended(mesh.positions, blend);
    mesh.normals.push_back(normalizeOr(blend.of(mesh.normals), mesh.normals[blend.vertices.x]));
    appendBlended(mesh.uvs, blend);
    appendBlended(mesh.colors, blend);
    for (VertexChannel& channel : mesh.channels) {
        appendBlended(channel.values, blend);
    }
    appendBlendedWeights(mesh.skin, blend);
    for (MorphTarget& morph : mesh.morphs) {
        appendBlended(morph.positionOffsets, blend);
        appendBlended(morph.normalOffsets, blend);
    }
    return uint32_t(mesh.positions.size() - 1);
}

} // namespace burin
