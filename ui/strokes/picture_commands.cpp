#include "ui/strokes/picture_commands.h"

#include "core/picking/scene_picker.h"
#include "core/strokes/pictures.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

#include <QMimeData>
#include <QUrl>

namespace burin {
namespace {

QString askPicture(Studio& studio, const QString& title) {
    return askOpenPath(&studio.window(), {title, "images", {"Pictures (*.png *.jpg *.jpeg)"}});
}

/// Stands it on the surface that the pixel shows or, if there is none, centres it there.
void placeDrawing(Studio& studio, const QString& path, QPointF pixel) {
    constexpr double shareOfView = 0.4;
    const Projection projection = studio.viewport().projection();
    const Camera& camera = projection.camera;
    const Ray ray = projection.rayThrough(pixel);
    const std::optional<RayHit> hit = studio.picker().pick(ray);
    const dvec3 point = hit ? hit->position : ray.origin + ray.direction * camera.distance;
    const double height = shareOfView * projection.size.y * projection.metresPerPixel(point);
    const dvec3 foot = point - dvec3(0, hit ? 0 : height / 2, 0);
    studio.tasks().run({"Reading the drawing", "Could not add the drawing"}, [=, &studio](const Progress&) {
        return [=, &studio, drawing = loadImage(path)] {
            Id added = noId;
            if (studio.edit("Add Lit Drawing",
                            [&](Scene& scene) { added = addDrawing(scene, drawing, foot, height); })) {
                studio.selection().set({added});
            }
        };
    });
}

} // namespace

void installPictureCommands(Studio& studio) {
    studio.actions().add({"add.drawing",
                          "Lit &Drawing…",
                          "Add",
                          800,
                          {},
                          "picture",
                          "Stands a drawing of yours in the scene, where the lights hatch it."},
                         [&studio] {
                             if (const QString path = askPicture(studio, "Add Lit Drawing"); !path.isEmpty()) {
                                 placeDrawing(studio, path, studio.viewport().rect().center());
                             }
                         });
    studio.actions().add({"file.hatchPicture",
                          "&Hatch a Picture…",
                          "File",
                          140,
                          {},
                          "picture",
                          "Opens a photograph or painting, and draws it in strokes."},
                         [&studio] {
                             if (const QString path = askPicture(studio, "Hatch a Picture"); !path.isEmpty()) {
                                 studio.open(path);
                             }
                         });

    // With no scene to stand in, a dropped picture is opened instead.
    const auto accepts = [&studio](const QMimeData& data) {
        return isPictureFile(data.urls().value(0).toLocalFile()) && !studio.scene().nodes.empty() &&
               !isPictureScene(studio.scene());
    };
    const auto drop = [&studio](const QMimeData& data, const PointerInput& input) {
        placeDrawing(studio, data.urls().first().toLocalFile(), input.position);
    };
    studio.viewport().addDropHandler({accepts, drop});
}

} // namespace burin
