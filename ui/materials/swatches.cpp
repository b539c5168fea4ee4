#include "ui/materials/swatches.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"
#include "core/props/props.h"
#include "core/samples/swatch.h"
#include "render/renderer.h"

namespace burin {
namespace {

Scene sceneWith(const MeshAsset& mesh, const Material& material, const Transform& transform) {
    Scene scene;
    scene.materials["Swatch"] = material;
    scene.add(Node{.transform = transform, .mesh = scene.add(mesh), .materials = {"Swatch"}});
    return scene;
}

/// The middle of a page, seen straight on, such that the picture is `metres` wide.
Frame middleOfPage(QSize size, int pageHeight, double metres) {
    const QSize page(std::max(pageHeight, size.width()), std::max(pageHeight, size.height()));
    Camera camera{.yaw = 0, .pitch = 0, .orthographic = true};
    camera.zoom = 2 * camera.halfHeightAt(0) * size.width() / (metres * page.height());
    const QSize border = (page - size) / 2;
    return {.camera = camera, .size = page, .tile = {QPoint(border.width(), border.height()), size}};
}

/// A square metre whose mask falls from 1 at the left to 0 at the right.
MeshAsset rampedPlane() {
    Prop plane = defaultProp("plane");
    plane.params.set("prop.width", 1.0).set("prop.depth", 1.0).set("prop.lineAngle", 20.0);
    MeshAsset asset = buildProp(plane);
    for (size_t vertex = 0; vertex < asset.directions.size(); ++vertex) {
        asset.directions.set(vertex, {vec3(asset.directions[vertex]), 0.5F - asset.mesh->positions[vertex].x});
    }
    return asset;
}

} // namespace

QImage drawSwatch(Renderer& renderer, const Material& material, QSize size, int pageHeight, vec4 modelColor) {
    Swatch swatch = swatchOf(material);
    swatch.mesh.surfaces.front().baseColor = modelColor;
    Scene scene = sceneWith(swatch.mesh, swatch.material, swatch.transform);
    scene.look = swatchLook().set("outline.width", 2.6);
    return renderer.render(scene, middleOfPage(size, pageHeight, 1.12));
}

QImage drawToneStrip(Renderer& renderer, const Material& material, const ParamSet& look, QSize size, int pageHeight) {
    static const MeshAsset plane = rampedPlane();
    Material ramped = material;
    ramped.set("material.tone", 1.0).set("material.shading", 0.0);
    ramped.set("material.mask", QString("darken")).set("material.maskStrength", 1.0);
    Scene scene = sceneWith(plane, ramped, {.rotation = glm::angleAxis(tau / 4.0, dvec3(1, 0, 0))});
    scene.look.set("ink.color", look.value("ink.color")).set("paper.color", look.value("paper.color"));
    return renderer.render(scene, middleOfPage(size, pageHeight, 0.97));
}

QString fingerprintOf(const Material& material) {
    QString text = "material";
    for (const auto& [key, value] : material.changed().toStdMap()) {
        const auto* image = std::get_if<ImageRef>(&value);
        text +=
            ' ' + key + '=' +
            (image != nullptr ? QString::number(qHash((*image)->encoded())) : formatValue(requireParam(key), value));
    }
    return text;
}

} // namespace burin
