#include "core/strokes/pictures.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/props/props.h"
#include "core/scene/pose.h"

#include <QFileInfo>

namespace burin {
namespace {

double aspectOfPicture(const Image& picture) {
    if (picture.pixels().isNull()) {
        throw Error(picture.name(), "the picture is damaged or cut short. Save or copy it again.");
    }
    return double(picture.pixels().width()) / picture.pixels().height();
}

/// An upright plane in the picture's shape, with a material of its own.
Id addBoard(Scene& scene, const Image& picture, const Material& material, dvec3 middle, double height) {
    const double aspect = aspectOfPicture(picture);
    const double longer = std::max(aspect, 1.0);
    Prop plane = defaultProp("plane");
    plane.params.set("prop.width", aspect / longer).set("prop.depth", 1 / longer);

    const QString stem = QFileInfo(picture.name()).completeBaseName().trimmed();
    const QString name = uniqueName(stem.isEmpty() ? "Picture" : stem,
                                    [&](const QString& other) { return scene.materials.contains(other); });
    scene.materials[name] = material;
    const Transform upright{middle, glm::angleAxis(std::numbers::pi / 2, dvec3(1, 0, 0)), dvec3(height * longer)};
    return scene.add(
        Node{.name = name, .transform = upright, .mesh = scene.add(buildProp(plane)), .materials = {name}});
}

} // namespace

bool isPictureFile(const QString& path) {
    return QStringList{"png", "jpg", "jpeg"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Scene pictureScene(const ImageRef& picture) {
    Material material;
    material.set("material.style", QString("strokes")).set("material.feature", QString("luminance"));
    material.set("material.strokeWidth", 1.6).set("material.strokeLength", 38.0).set("material.density", 1500.0);
    Scene scene;
    scene.look.set("frame.aspect", std::clamp(aspectOfPicture(*picture), 0.2, 5.0)).set("light.shadows", false);
    Node& node = scene.nodes.at(addBoard(scene, *picture, material, dvec3(0), 1));
    node.params.set("object.picture", true).set("object.outline", 0.0);
    MeshAsset& asset = scene.meshes.at(node.mesh);
    asset.surfaces.front().texture = picture;
    // Rebuilding a prop would drop the picture.
    asset.prop.reset();
    asset.bake.source = DirectionSource::Axis;
    return scene;
}

bool isPictureScene(const Scene& scene) {
    const std::vector<Id> objects = objectsOf(scene);
    return !objects.empty() && std::ranges::all_of(objects, [&](Id object) {
        return scene.nodes.at(object).params.toggle("object.picture");
    });
}

Camera framedPicture(const Scene& scene, double aspect) {
    const std::vector<dvec3> points = shownPoints(scene, poseAt(scene));
    Camera camera = framed({.yaw = 0, .pitch = 0, .orthographic = true}, points, aspect);
    const dvec3 size = shownBounds(scene, poseAt(scene)).size();
    if (const double height = std::max(size.y, size.x / aspect); height > 0) {
        camera.zoom = 2 * camera.halfHeightAt(camera.distance) / height;
    }
    return camera;
}

Id addDrawing(Scene& scene, const ImageRef& drawing, dvec3 foot, double height) {
    Material material;
    material.set("material.style", QString("threshold")).set("material.tip", QString("pen"));
    material.set("material.strokeWidth", 1.5).set("material.highlight", 0.3).set("material.drawing", drawing);
    material.set("material.facing", QString("upright"));
    const Id object = addBoard(scene, *drawing, material, foot + dvec3(0, height / 2, 0), height);
    // The drawing brings its own outline.
    scene.nodes.at(object).params.set("object.outline", 0.4);
    return object;
}

} // namespace burin
