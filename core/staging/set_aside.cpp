#include "core/staging/set_aside.h"

namespace burin {
namespace {

struct MeshShare {
    MeshAsset asset;
    std::vector<size_t> parts; ///< Those of the whole mesh from which it has triangles.

    std::vector<QString> materialsOf(const Node& node) const {
        std::vector<QString> materials;
        materials.reserve(parts.size());
        for (const size_t part : parts) {
            materials.push_back(node.materials.at(part));
        }
        return materials;
    }
};

MeshShare shareOf(const MeshAsset& whole, const std::vector<bool>& flags, bool wanted) {
    constexpr uint32_t unused = std::numeric_limits<uint32_t>::max();
    const Mesh& mesh = *whole.mesh;
    MeshShare share{{.name = whole.name, .source = whole.source, .carried = whole.carried}};
    std::vector<uint32_t> newIndices(mesh.positions.size(), unused);
    std::vector<uint32_t> sources;
    std::vector<uvec3> triangles;
    std::vector<MeshPart> parts;
    for (size_t part = 0; part < mesh.parts.size(); ++part) {
        const auto [first, count] = mesh.parts[part];
        const auto before = uint32_t(triangles.size());
        for (uint32_t triangle = first; triangle < first + count; ++triangle) {
            if (flags[triangle] != wanted) {
                continue;
            }
            uvec3& corners = triangles.emplace_back(mesh.triangles[triangle]);
            for (int corner = 0; corner < 3; ++corner) {
                uint32_t& index = newIndices[corners[corner]];
                if (index == unused) {
                    index = uint32_t(sources.size());
                    sources.push_back(corners[corner]);
                }
                corners[corner] = index;
            }
        }
        if (triangles.size() > before) {
            parts.push_back({before, uint32_t(triangles.size()) - before});
            share.parts.push_back(part);
            share.asset.surfaces.push_back(whole.surfaces[part]);
            share.asset.surfaces.back().cutFrom = -1; // The parts are numbered anew.
        }
    }
    Mesh result = withVertices(mesh, sources, std::move(triangles));
    result.parts = std::move(parts);
    share.asset.mesh = std::make_shared<const Mesh>(std::move(result));
    return share;
}

void copyMorphKeys(Scene& scene, Id from, Id to) {
    for (ClipRef& clip : scene.clips) {
        const auto found = std::ranges::find_if(clip->channels, [&](const Channel& channel) {
            return channel.node == from && channel.property == AnimatedProperty::MorphWeights;
        });
        if (found != clip->channels.end()) {
            Clip changed = *clip;
            changed.channels.emplace_back(*found).node = to;
            clip = std::make_shared<const Clip>(std::move(changed));
        }
    }
}

/// Returns the new mesh.
Id addShare(Scene& scene, MeshAsset asset, const QString& suffix) {
    asset.name += ' ' + suffix;
    for (const auto& [id, other] : scene.meshes) {
        asset.source.index = std::max(asset.source.index, other.source.index + 1);
    }
    return scene.add(std::move(asset));
}

} // namespace

std::vector<Id> setAside(Scene& scene, Id mesh, const std::vector<bool>& triangles, const QString& suffix) {
    const bool isWhole = !std::ranges::contains(triangles, false);
    MeshShare kept;
    MeshShare taken;
    Id takenMesh = mesh;
    if (!isWhole) {
        kept = shareOf(scene.meshes.at(mesh), triangles, false);
        taken = shareOf(scene.meshes.at(mesh), triangles, true);
        scene.meshes.at(mesh) = kept.asset;
        takenMesh = addShare(scene, taken.asset, suffix);
    }
    const std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    std::vector<Id> result;
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        if (node.mesh != mesh) {
            continue;
        }
        if (isWhole && !children.contains(object)) {
            result.push_back(object);
            continue;
        }
        result.push_back(scene.add(Node{node.name + ' ' + suffix,
                                        object,
                                        {},
                                        takenMesh,
                                        node.skin,
                                        isWhole ? node.materials : taken.materialsOf(node),
                                        node.morphWeights}));
        copyMorphKeys(scene, object, result.back());
        node.materials = kept.materialsOf(node);
        if (isWhole) {
            node.mesh = node.skin = noId;
            node.morphWeights.clear();
        }
    }
    return result;
}

bool hideParts(Scene& scene, const std::function<bool(Id, size_t)>& isWanted, const QString& suffix) {
    std::map<Id, std::vector<bool>> flags;
    for (const auto& [id, asset] : scene.meshes) {
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            if (isWanted(id, part)) {
                flags[id].resize(asset.mesh->triangles.size());
                const auto [first, count] = asset.mesh->parts[part];
                std::fill_n(flags[id].begin() + first, count, true);
            }
        }
    }
    for (const auto& [mesh, triangles] : flags) {
        for (const Id object : setAside(scene, mesh, triangles, suffix)) {
            if (Node& node = scene.nodes.at(object); std::exchange(node.visible, false)) {
                node.hiddenBy = HiddenBy::Import;
            }
        }
    }
    return !flags.empty();
}

} // namespace burin
