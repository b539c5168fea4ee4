#include "core/samples/material_sheet.h"

#include "core/library/material_library.h"
#include "core/params/param_table.h"
#include "core/props/props.h"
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

void addSwatch(Scene& scene, Id ball, const LibraryMaterial& entry, const dvec3& place) {
    scene.materials[entry.name] = entry.material;
    const Id group = scene.add(Node{.name = entry.name, .transform = {.translation = place}});
    const dquat tilt = glm::angleAxis(0.45, dvec3(0, 0, -1)) * glm::angleAxis(0.35, dvec3(1, 0, 0));
    scene.add(Node{.name = entry.name + " swatch",
                   .parent = group,
                   .transform = {.rotation = tilt},
                   .mesh = ball,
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
    const QStringList& styles = requireParam("material.style").choices;
    std::ranges::stable_sort(entries, {}, [&](const LibraryMaterial& entry) {
        const Material& material = entry.material;
        return std::tuple(styles.indexOf(material.text("material.style")), material.text("material.pattern") != "none",
                          -material.number("material.tone"));
    });

    Scene scene;
    scene.look.set("light.azimuth", -48.0).set("light.elevation", 36.0);
    scene.materials[labelMaterial].set("material.tone", 0.0).set("material.shading", 0.0);
    Prop ball = defaultProp("sphere");
    ball.params.set("prop.radius", 0.44).set("prop.segments", 64.0);
    const Id ballMesh = scene.add(buildProp(ball));

    const double count = double(entries.size());
    const double rows = std::max(std::round(std::sqrt(count * sheetCell.x / sheetCell.y / sheetAspect)), 1.0);
    const auto columns = size_t(std::ceil(count / rows));
    for (size_t index = 0; index < entries.size(); ++index) {
        progress.report(float(double(index) / count));
        const size_t row = index / columns;
        addSwatch(scene, ballMesh, entries[index], dvec3(dvec2(index % columns, -double(row)) * sheetCell, 0));
    }
    Camera camera =
        framed({.yaw = 0, .pitch = 0, .orthographic = true}, shownPoints(scene, poseAt(scene)), sheetAspect);
    camera.zoom = 1.08;
    scene.views.push_back({"Sheet", camera});
    return scene;
}

} // namespace burin
