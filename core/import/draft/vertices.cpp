#include "core/import/draft/vertices.h"

#include "core/import/draft/model_draft.h"

#include <QHashFunctions>

#include <bit>
#include <cstring>

namespace burin {
namespace {

struct ChannelBytes {
    const char* data;
    size_t stride;

    const char* at(size_t vertex) const { return data + vertex * stride; }
};

std::vector<ChannelBytes> bytesOfChannels(const Mesh& mesh) {
    std::vector<ChannelBytes> channels;
    const auto add = [&](const auto& values) {
        if (!values.empty()) {
            channels.push_back({reinterpret_cast<const char*>(values.data()),
                                values.size() / mesh.positions.size() * sizeof(values[0])});
        }
    };
    add(mesh.positions);
    add(mesh.normals);
    add(mesh.uvs);
    add(mesh.colors);
    for (const VertexChannel& channel : mesh.channels) {
        add(channel.values);
    }
    add(mesh.skin.joints);
    add(mesh.skin.weights);
    for (const MorphTarget& morph : mesh.morphs) {
        add(morph.positionOffsets);
        add(morph.normalOffsets);
    }
    return channels;
}

void renumberVertices(Mesh& mesh, const std::vector<uint32_t>& kept, const std::vector<uint32_t>& newIndex) {
    if (kept.size() == mesh.positions.size()) {
        return;
    }
    std::vector<uvec3> triangles = std::move(mesh.triangles);
    for (uvec3& triangle : triangles) {
        if (triangle.x != noVertex) {
            triangle = {newIndex[triangle.x], newIndex[triangle.y], newIndex[triangle.z]};
        }
    }
    mesh = withVertices(mesh, kept, std::move(triangles));
}

} // namespace

void dropUnusedVertices(Mesh& mesh) {
    std::vector<uint32_t> newIndex(mesh.positions.size(), noVertex);
    for (uvec3& triangle : mesh.triangles) {
        if (std::max({triangle.x, triangle.y, triangle.z}) >= newIndex.size()) {
            triangle = uvec3(noVertex);
        } else {
            newIndex[triangle.x] = newIndex[triangle.y] = newIndex[triangle.z] = 0;
        }
    }
    std::vector<uint32_t> kept;
    for (uint32_t vertex = 0; vertex < newIndex.size(); ++vertex) {
        if (newIndex[vertex] != noVertex) {
            newIndex[vertex] = uint32_t(kept.size());
            kept.push_back(vertex);
        }
    }
    renumberVertices(mesh, kept, newIndex);
}

void joinIdenticalVertices(Mesh& mesh) {
    const std::vector<ChannelBytes> channels = bytesOfChannels(mesh);
    const auto identical = [&](uint32_t left, uint32_t right) {
        return std::ranges::all_of(channels, [&](const ChannelBytes& channel) {
            return std::memcmp(channel.at(left), channel.at(right), channel.stride) == 0;
        });
    };
    std::vector<uint32_t> table(std::bit_ceil(mesh.positions.size() * 2 + 1), noVertex);
    std::vector<uint32_t> newIndex(mesh.positions.size());
    std::vector<uint32_t> kept;
    for (uint32_t vertex = 0; vertex < newIndex.size(); ++vertex) {
        size_t slot = 0;
        for (const ChannelBytes& channel : channels) {
            slot = qHashBits(channel.at(vertex), channel.stride, slot);
        }
        slot &= table.size() - 1;
        while (table[slot] != noVertex && !identical(kept[table[slot]], vertex)) {
            slot = (slot + 1) & (table.size() - 1);
        }
        if (table[slot] == noVertex) {
            table[slot] = uint32_t(kept.size());
            kept.push_back(vertex);
        }
        newIndex[vertex] = table[slot];
    }
    renumberVertices(mesh, kept, newIndex);
}

void resizeInfluences(SkinWeights& skin, size_t vertexCount, uint32_t perVertex) {
    if (skin.perVertex == perVertex) {
        return;
    }
    SkinWeights resized{perVertex, std::vector<uint16_t>(vertexCount * perVertex),
                        std::vector<float>(vertexCount * perVertex)};
    const size_t shared = std::min(perVertex, skin.perVertex);
    for (size_t vertex = 0; vertex < vertexCount && shared > 0; ++vertex) {
        std::copy_n(&skin.joints[vertex * skin.perVertex], shared, &resized.joints[vertex * perVertex]);
        std::copy_n(&skin.weights[vertex * skin.perVertex], shared, &resized.weights[vertex * perVertex]);
    }
    skin = std::move(resized);
}

void normalizeInfluences(SkinWeights& skin, size_t vertexCount, size_t jointCount) {
    using Influence = std::pair<uint16_t, double>;
    std::vector<Influence> influences;
    size_t most = 0;
    for (size_t first = 0; first < skin.weights.size(); first += skin.perVertex) {
        influences.clear();
        double sum = 0;
        for (size_t entry = first; entry < first + skin.perVertex; ++entry) {
            const float weight = std::exchange(skin.weights[entry], 0.0F);
            const uint16_t joint = std::exchange(skin.joints[entry], uint16_t(0));
            if (weight > 1e-12F && weight < 1e12F && joint < jointCount) {
                const auto same = std::ranges::find(influences, joint, &Influence::first);
                (same != influences.end() ? *same : influences.emplace_back(joint, 0)).second += weight;
                sum += weight;
            }
        }
        std::ranges::sort(influences, {}, [](const Influence& one) { return std::pair(-one.second, one.first); });
        for (size_t entry = 0; entry < influences.size(); ++entry) {
            skin.joints[first + entry] = influences[entry].first;
            skin.weights[first + entry] = float(influences[entry].second / sum);
        }
        most = std::max(most, influences.size());
    }
    resizeInfluences(skin, vertexCount, uint32_t(most));
}

} // namespace burin
