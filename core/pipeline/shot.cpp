#include "core/pipeline/shot.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/scene/performance.h"
#include "core/scene/view_motion.h"
#include "core/staging/backdrops.h"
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

const View* viewOfShot(const Scene& scene, const Shot& shot) {
    return !shot.view.isEmpty() ? &requireView(scene, shot.view) : shot.orbit ? nullptr : openingView(scene);
}

/// Frames the solid that the points sweep about their vertical axis, and aims at that axis.
Camera framedAllRound(const Camera& start, const std::vector<dvec3>& points, double aspect) {
    constexpr int levels = 32;
    constexpr int spokes = 36;
    Bounds bounds;
    for (const dvec3& point : points) {
        bounds.add(point);
    }
    const dvec3 middle = bounds.center();
    const double levelHeight = std::max(bounds.size().y, 1e-300) / levels;
    std::map<long, double> radii;
    for (const dvec3& point : points) {
        double& radius = radii[std::lround((point.y - middle.y) / levelHeight)];
        radius = std::max(radius, std::hypot(point.x - middle.x, point.z - middle.z));
    }
    std::vector<dvec3> swept;
    for (const auto& [level, radius] : radii) {
        for (int spoke = 0; spoke < spokes; ++spoke) {
            swept.push_back(middle + directionAt(start.yaw + spoke * 360.0 / spokes, 0) * radius +
                            dvec3(0, double(level) * levelHeight, 0));
        }
    }
    Camera camera = framed(start, swept, aspect);
    const dvec3 back = camera.axes()[2];
    const dvec3 levelBack = directionAt(camera.yaw, 0);
    const double beyondAxis = glm::dot(camera.target - middle, levelBack) / std::max(glm::dot(back, levelBack), 0.2);
    camera.target -= back * beyondAxis;
    camera.distance += camera.orthographic ? 0 : beyondAxis;
    return camera;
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
    const double seconds = playingSeconds(scene, clip);
    const std::vector<Id> subject = subjectOf(scene);
    if (seconds == 0) {
        return shownPoints(scene, poseAt(scene, {clip}), subject);
    }
    std::vector<dvec3> points;
    for (int step = 0; step <= steps; ++step) {
        const std::vector<dvec3> posed = shownPoints(scene, poseAt(scene, {clip, seconds * step / steps}), subject);
        points.insert(points.end(), posed.begin(), posed.end());
    }
    return points;
}

Id cameraNodeOf(const Scene& scene, const Shot& shot) {
    const View* view = viewOfShot(scene, shot);
    return view != nullptr && !shot.orbit && !shot.turning ? view->node : noId;
}

Camera cameraFor(const Scene& scene, const Shot& shot, const QString& clip, double aspect) {
    const View* view = viewOfShot(scene, shot);
    const bool fromView = view != nullptr;
    Camera camera = fromView ? view->camera : Camera();
    if (fromView && view->aspect > aspect) {
        camera.zoom *= aspect / view->aspect;
    }
    camera.orthographic = camera.orthographic || shot.orthographic;
    if (shot.orbit) {
        camera.yaw = shot.orbit->x;
        camera.pitch = shot.orbit->y;
    }
    if (!fromView && !shot.orbit && isPictureScene(scene)) {
        camera = framedPicture(scene, aspect);
    } else if (!fromView) {
        const std::vector<dvec3> points = pointsThroughout(scene, clip);
        camera = shot.turning ? framedAllRound(camera, points, aspect) : framed(camera, points, aspect);
    }
    camera.zoom *= shot.zoom;
    return camera;
}

} // namespace burin
