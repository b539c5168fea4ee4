#include "core/samples/material_sheet.h"

#include "core/library/material_library.h"
#include "core/params/param_table.h"
#include "core/props/props.h"
#include "core/samples/swatch.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

constexpr double sheetAspect = 16.0 / 9;
constexpr dvec2 sheetCell(1, 1.12);
const QString labelMaterial = "Label";

Id addLabel(Scene& scene, const QString& text) {
    Prop label = defaultProp("lettering");
    label.params.set("prop.text", text).set("prop.bold", false).set("prop.height", 0.066).set("prop.depth", 0.001);
    label.params.set("prop.curveStep", 30.0);
    return scene.add(buildProp(label));
}

void addSwatch(Scene& scene, const LibraryMaterial& entry, const dvec3& place) {
    constexpr double swatchSize = 0.88;
    const Swatch swatch = swatchOf(entry.material);
    const auto shared =
        std::ranges::find(scene.meshes, swatch.mesh.mesh, [](const auto& mesh) { return mesh.second.mesh; });
    scene.materials[entry.name] = swatch.material;
    const Id group = scene.add(Node{.name = entry.name, .transform = {.translation = place}});
    scene.add(
        Node{.name = entry.name + " swatch",
             .parent = group,
             .transform = {swatch.transform.translation * swatchSize, swatch.transform.rotation, dvec3(swatchSize)},
             .mesh = shared != scene.meshes.end() ? shared->first : scene.add(swatch.mesh),
             .materials = {entry.name},
             .params = ParamSet().set("object.castShadow", false)});
    scene.add(Node{.name = entry.name + " label",
                   .parent = group,
                   .transform = {.translation = {0, -0.57, 0}},
                   .mesh = addLabel(scene, entry.name),
                   .materials = {labelMaterial},
                   .params = ParamSet().set("object.castShadow", false).set("object.outline", 0.0)});
}

} // namespace

Scene materialSheetSample(const Progress& progress) {
    Warnings aboutPersonalFiles;
    std::vector<LibraryMaterial> entries = MaterialLibrary::load(aboutPersonalFiles).entries();
    std::erase_if(entries, [](const LibraryMaterial& entry) { return !entry.builtIn; });
    const QStringList& styles = paramRow("material.style").choices;
    std::ranges::stable_sort(entries, {}, [&](const LibraryMaterial& entry) {
        const Material& material = entry.material;
        return std::tuple(styles.indexOf(material.text("material.style")), material.text("material.pattern") != "none",
                          -material.number("material.tone"));
    });

    Scene scene;
    scene.look = swatchLook();
    scene.materials[labelMaterial].set("material.tone", 0.0).set("material.shading", 0.0);

    const double count = double(entries.size());
    const double rows = std::max(std::round(std::sqrt(count * sheetCell.x / sheetCell.y / sheetAspect)), 1.0);
    const auto columns = size_t(std::ceil(count / rows));
    for (size_t index = 0; index < entries.size(); ++index) {
        progress.report(float(double(index) / count));
        const size_t row = index / columns;
        addSwatch(scene, entries[index], dvec3(dvec2(index % columns, -double(row)) * sheetCell, 0));
    }
    Camera camera =
        framed({.yaw = 0, .pitch = 0, .orthographic = true}, shownPoints(scene, poseAt(scene)), sheetAspect);
    camera.zoom = 1.08;
    scene.views.push_back({"Sheet", camera});
    return scene;
}

} // namespace burin
