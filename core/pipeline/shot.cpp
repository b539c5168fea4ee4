#include "core/pipeline/shot.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/strokes/pictures.h"

namespace burin {
namespace {

const View& requireView(const Scene& scene, const QString& name) {
    if (const View* view = findView(scene, name)) {
        return *view;
    }
    QStringList names;
    for (const View& view : scene.views) {
        names << view.name;
    }
    throw Error(QString("there is no view \"%1\". %2").arg(name, suggestion(name, names)));
}

} // namespace

const Clip& requireClip(const Scene& scene, const QString& name) {
    if (const Clip* clip = findClip(scene, name)) {
        return *clip;
    }
    QStringList names;
    for (const ClipRef& clip : scene.clips) {
        names << clip->name;
    }
    throw Error(QString("there is no clip \"%1\". %2").arg(name, suggestion(name, names)));
}

std::vector<dvec3> pointsThroughout(const Scene& scene, const QString& clip) {
    constexpr int steps = 12;
    const Clip* played = findClip(scene, clip);
    if (played == nullptr) {
        return shownPoints(scene, poseAt(scene));
    }
    std::vector<dvec3> points;
    for (int step = 0; step <= steps; ++step) {
        const std::vector<dvec3> posed = shownPoints(scene, poseAt(scene, {clip, played->seconds * step / steps}));
        points.insert(points.end(), posed.begin(), posed.end());
    }
    return points;
}

Camera cameraFor(const Scene& scene, const Shot& shot, const QString& clip, double aspect) {
    const bool named = !shot.view.isEmpty();
    const bool fromView = named || (!scene.views.empty() && !shot.orbit);
    Camera camera = fromView ? (named ? requireView(scene, shot.view) : scene.views.front()).camera : Camera();
    camera.orthographic = camera.orthographic || shot.orthographic;
    if (shot.orbit) {
        camera.yaw = shot.orbit->x;
        camera.pitch = shot.orbit->y;
    }
    if (!fromView && !shot.orbit && isPictureScene(scene)) {
        camera = framedPicture(scene, aspect);
    } else if (!fromView) {
        camera = framed(camera, pointsThroughout(scene, clip), aspect);
    }
    camera.zoom *= shot.zoom;
    return camera;
}

} // namespace burin
