#include "ui/materials/material_edits.h"

#include "core/base/text.h"

namespace burin {

QString addMaterial(Scene& scene, const QString& name, const Material& material) {
    QString given = uniqueName(name, [&](const QString& candidate) {
        return scene.materials.contains(candidate) && scene.materials.at(candidate) != material;
    });
    scene.materials[given] = material;
    return given;
}

QString renameMaterial(Scene& scene, const QString& name, const QString& newName) {
    auto entry = scene.materials.extract(name);
    QString given = uniqueName(newName, [&](const QString& candidate) { return scene.materials.contains(candidate); });
    scene.materials[given] = entry.mapped();
    replaceMaterialUses(scene, entry.key(), given);
    return given;
}

void replaceMaterialUses(Scene& scene, const QString& name, const QString& replacement) {
    for (auto& [id, node] : scene.nodes) {
        std::ranges::replace(node.materials, name, replacement);
    }
}

void deleteMaterial(Scene& scene, const QString& name) {
    scene.materials.erase(name);
    const bool isUsed = std::ranges::any_of(
        scene.nodes, [&](const auto& entry) { return std::ranges::contains(entry.second.materials, name); });
    if (isUsed) {
        replaceMaterialUses(scene, name, addMaterial(scene, "white", {}));
    }
}

} // namespace burin
