#include "ui/presets/preset_picture.h"

#include "core/library/presets.h"
#include "core/pipeline/shot.h"
#include "core/props/props.h"
#include "render/renderer.h"

namespace burin {
namespace {

Scene stillLife() {
    Scene scene;
    const auto place = [&](const Prop& prop, dvec3 at, double tone) {
        const QString name = QString("Still life %1").arg(tone);
        scene.materials[name].set("material.tone", tone);
        scene.add(Node{
            .name = name, .transform = {.translation = at}, .mesh = scene.add(buildProp(prop)), .materials = {name}});
    };
    Prop ball = defaultProp("sphere");
    ball.params.set("prop.radius", 0.25);
    Prop cone = defaultProp("cone");
    cone.params.set("prop.radius", 0.17).set("prop.height", 0.52);
    Prop block = defaultProp("box");
    block.params.set("prop.width", 0.2).set("prop.height", 0.2).set("prop.depth", 0.2).set("prop.rounding", 0.02);
    place(ball, {-0.1, 0.25, 0}, 1);
    place(cone, {0.36, 0, -0.1}, 0.7);
    place(block, {-0.4, 0, 0.2}, 0.1);
    return scene;
}

} // namespace

QImage drawPresetPicture(Renderer& renderer, const Preset& preset, QSize size) {
    // It is cut from a page this many times its size, so that its lines stay distinct.
    constexpr int picturesPerPage = 9;
    static const Scene plain = stillLife();
    Scene scene = plain;
    applyPreset(scene, preset, {.views = false});
    Camera camera = framed({.fieldOfView = 6}, pointsThroughout(scene, {}), double(size.width()) / size.height());
    camera.zoom = 1.0 / picturesPerPage;
    const QSize border = size * (picturesPerPage - 1) / 2;
    return renderer.render(
        scene,
        {.camera = camera, .size = size * picturesPerPage, .tile = {QPoint(border.width(), border.height()), size}});
}

} // namespace burin
