#include "core/editing/prop_edits.h"

#include "core/editing/node_sets.h"
#include "core/editing/placement.h"
#include "core/props/props.h"
#include "core/reload/paint_transfer.h"

namespace burin {

Id addProp(Scene& scene, const Prop& prop, const QString& material) {
    MeshAsset asset = buildProp(prop);
    const QString name = freeNodeName(scene, noId, asset.name);
    scene.materials.try_emplace(material);
    const Id node = scene.add(Node{.name = name, .mesh = scene.add(std::move(asset)), .materials = {material}});
    requireWithinSceneLimits(scene);
    return node;
}

void rebuildProp(Scene& scene, Id mesh, Prop prop) {
    constexpr float farthestPoint = 1e4;
    for (vec4& point : prop.points) {
        point = std::isfinite(glm::dot(point, vec4(1))) ? glm::clamp(point, -farthestPoint, farthestPoint) : vec4(0);
    }
    for (const Id user : usersOfMesh(scene, mesh)) {
        if (const auto skin = scene.skins.find(scene.nodes.at(user).skin); skin != scene.skins.end()) {
            const auto joints = double(skin->second.joints.size());
            prop.params.set("prop.joints", std::min(prop.params.number("prop.joints"), joints));
        }
    }
    MeshAsset& asset = scene.meshes.at(mesh);
    if (asset.prop == prop) {
        return;
    }
    MeshAsset built = buildProp(prop);
    built.name = asset.name;
    if (hasPaint(asset) || hasMarks(asset)) {
        transferPaint(asset, built, {});
    }
    asset = std::move(built);
    requireWithinSceneLimits(scene);
}

void setPropValue(Scene& scene, Id mesh, const QString& key, const ParamValue& value) {
    Prop prop = scene.meshes.at(mesh).prop.value_or(Prop());
    if (key == paramRow("prop.kind").key && prop.params.value(key) != value) {
        prop = defaultProp(std::get<QString>(value));
    }
    prop.params.set(key, value);
    rebuildProp(scene, mesh, std::move(prop));
}

const Prop* propOf(const Scene& scene, Id node) {
    const auto found = scene.nodes.find(node);
    if (found == scene.nodes.end() || found->second.mesh == noId) {
        return nullptr;
    }
    const std::optional<Prop>& prop = scene.meshes.at(found->second.mesh).prop;
    return prop ? &*prop : nullptr;
}

} // namespace burin
