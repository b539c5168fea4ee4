#include "core/samples/still_life/still_life.h"

#include "core/props/props.h"
#include "core/samples/still_life/shapes.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

Material engraved(double tone, double spacing) {
    Material material;
    material.set("material.style", QString("burin")).set("material.modelling", 1.0).set("material.wobble", 0.1);
    return material.set("material.tone", tone).set("material.spacing", spacing).set("material.lozengeStart", 0.38);
}

Transform posed(dvec3 place, double size, dvec3 degrees = dvec3(0)) {
    return {place, dquat(glm::radians(degrees)), dvec3(size)};
}

Id addThing(Scene& scene, Id mesh, const QString& material, const Transform& transform, Id parent = noId) {
    return scene.add(Node{.name = scene.meshes.at(mesh).name,
                          .parent = parent,
                          .transform = transform,
                          .mesh = mesh,
                          .materials = {material}});
}

void addGrapes(Scene& scene, dvec3 place) {
    constexpr double size = 0.135;
    MeshAsset asset = still_life::grape();
    asset.surfaces[0].roughness = 0.3F;
    const Id mesh = scene.add(std::move(asset));
    const Id bunch = scene.add(Node{.name = "Grapes", .transform = posed(place, 1, {0, -28, 0})});
    // Each layer nests in the one below, and tapers to the bunch's tip.
    int count = 0;
    for (int layer = 0; layer < 3; ++layer) {
        for (int row = 0; row < 5 - layer - layer / 2; ++row) {
            const int wide = std::max(std::min(row + 2, 5 - row) - layer, 1);
            for (int column = 0; column < wide; ++column) {
                const double chance = std::sin(12.9 * ++count);
                const dvec3 at(0.92 * row + 0.5 * layer, 0.62 + 0.8 * layer, column - 0.5 * (wide - 1) + 0.08 * chance);
                addThing(scene, mesh, "Grape",
                         posed(at * size, size * (1 + 0.06 * chance), {35 * chance, 0, 70 + 50 * std::cos(count)}),
                         bunch);
            }
        }
    }
}

} // namespace

Scene stillLifeSample(const Progress& progress) {
    Scene scene;
    scene.materials = {{"Rind", engraved(1, 5.2)},  {"Stem", engraved(0.62, 4.2)}, {"Pear", engraved(1, 4.6)},
                       {"Shell", engraved(1, 4.2)}, {"Linen", engraved(1, 5.6)},   {"Grape", engraved(0.22, 4.2)},
                       {"Ledge", engraved(0.8, 5)}};
    scene.look.set("light.azimuth", -42.0).set("light.elevation", 40.0).set("light.shadowStrength", 0.58);
    scene.look.set("light.shadowSoftness", 0.7).set("depth.ground", 0.6).set("background.spacing", 5.6);

    Prop ledge = defaultProp("box");
    ledge.params.set("prop.width", 3.2).set("prop.height", 0.17).set("prop.depth", 1.35).set("prop.rounding", 0.0);
    MeshAsset slab = buildProp(ledge);
    slab.name = "Ledge";
    addThing(scene, scene.add(std::move(slab)), "Ledge", posed({-0.1, -0.17, -0.695}, 1));
    addThing(scene, scene.add(still_life::drapery()), "Linen", posed({-0.35, 0.008, 0}, 1));
    progress.report(0.3F);
    const Id pumpkin =
        addThing(scene, scene.add(still_life::pumpkin()), "Rind", posed({-0.12, 0.04, -0.78}, 1.2, {9, 0, -4}));
    addThing(scene, scene.add(still_life::pumpkinStem()), "Stem", {}, pumpkin);
    const Id pear =
        addThing(scene, scene.add(still_life::pear()), "Pear", posed({0.92, -0.005, -0.72}, 0.72, {0, 20, -3}));
    addThing(scene, scene.add(still_life::stalk()), "Stem", {}, pear);
    addThing(scene, scene.add(still_life::whelk()), "Shell", posed({-1.52, 0.3, -0.2}, 0.68, {150, 10, -92}));
    addGrapes(scene, {0.42, 0, -0.3});
    scene.views = {{"Still life", framed({.yaw = 9, .pitch = 15}, shownPoints(scene, poseAt(scene)), 16.0 / 9)}};
    return scene;
}

} // namespace burin
