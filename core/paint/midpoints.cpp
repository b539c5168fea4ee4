#include "core/paint/midpoints.h"

namespace burin {
namespace {

template <class T>
void appendMean(std::vector<T>& values, uint32_t a, uint32_t b) {
    if (!values.empty()) {
        values.push_back((values[a] + values[b]) / 2.0F);
    }
}

void appendMeanWeights(SkinWeights& skin, uint32_t a, uint32_t b) {
    using Influence = std::pair<float, uint16_t>;
    std::vector<Influence> influences;
    for (const size_t vertex : {a, b}) {
        for (size_t entry = vertex * skin.perVertex; entry < (vertex + 1) * skin.perVertex; ++entry) {
            const auto found = std::ranges::find(influences, skin.joints[entry], &Influence::second);
            if (found != influences.end()) {
                found->first += skin.weights[entry];
            } else if (skin.weights[entry] > 0) {
                influences.emplace_back(skin.weights[entry], skin.joints[entry]);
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

void appendMidpoint(Mesh& mesh, uint32_t a, uint32_t b) {
    appendMean(mesh.positions, a, b);
    mesh.normals.push_back(normalizeOr(mesh.normals[a] + mesh.normals[b], mesh.normals[a]));
    appendMean(mesh.uvs, a, b);
    appendMean(mesh.colors, a, b);
    appendMeanWeights(mesh.skin, a, b);
    for (MorphTarget& morph : mesh.morphs) {
        appendMean(morph.positionOffsets, a, b);
        appendMean(morph.normalOffsets, a, b);
    }
}

} // namespace burin
