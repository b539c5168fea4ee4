#include "core/library/presets.h"

#include "core/scene/pose.h"

namespace burin {
namespace {

QString commonestMaterial(const Scene& scene, const Pose& pose) {
    std::map<QString, double> areas;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
        const std::vector<dvec3> points = worldPositions(scene, pose, object);
        for (size_t part = 0; part < std::min(mesh.parts.size(), node.materials.size()); ++part) {
            double& area = areas[node.materials[part]];
            for (size_t index = 0; index < mesh.parts[part].triangleCount; ++index) {
                const uvec3 t = mesh.triangles[mesh.parts[part].firstTriangle + index];
                area += glm::length(glm::cross(points[t.y] - points[t.x], points[t.z] - points[t.x]));
            }
        }
    }
    const auto largest = std::ranges::max_element(areas, {}, [](const auto& entry) { return entry.second; });
    return largest != areas.end() ? largest->first : QString();
}

} // namespace

PresetLibrary PresetLibrary::load(Warnings& warnings) {
    return PresetLibrary({"preset", "presets", presetSuffix, readPresetFile, savePreset}, warnings);
}

Preset loadPreset(const QString& pathOrLibraryName) {
    Warnings ofOtherFiles;
    const PresetLibrary library = PresetLibrary::load(ofOtherFiles);
    return library.meansFile(pathOrLibraryName) ? readPresetFile(pathOrLibraryName)
                                                : library.require(pathOrLibraryName);
}

Preset presetOf(const Scene& scene) {
    const Pose pose = poseAt(scene);
    Preset preset{.look = scene.look,
                  .materials = scene.materials,
                  .fallback = commonestMaterial(scene, pose),
                  .views = scene.views,
                  .bounds = shownBounds(scene, pose)};
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        preset.objects.push_back({node.name, node.materials, node.params});
        for (const QString& name : node.materials) {
            preset.materials.try_emplace(name);
        }
    }
    preset.holds.materials = !preset.materials.empty();
    return preset;
}

} // namespace burin
