#include "core/scene/view_motion.h"

namespace burin {
namespace {

double lensZoomAt(const Scene& scene, Id node, const Moment& moment) {
    if (const Clip* clip = findClip(scene, moment.clip)) {
        if (const auto lens = std::ranges::find(clip->lenses, node, &Channel::node); lens != clip->lenses.end()) {
            return sampleChannel(*lens, moment.seconds).at(0);
        }
    }
    return 1;
}

} // namespace

Camera cameraWithAxes(Camera camera, dvec3 eye, const dmat3& axes) {
    const dvec3 back = axes[2];
    const bool isUpright = std::hypot(back.x, back.z) < 1e-6;
    camera.pitch = glm::degrees(std::atan2(back.y, std::hypot(back.x, back.z)));
    camera.yaw = glm::degrees(isUpright ? std::atan2(-axes[0].z, axes[0].x) : std::atan2(back.x, back.z));
    camera.roll = 0;
    const dmat3 level = camera.axes();
    const double roll = glm::degrees(std::atan2(glm::dot(axes[0], level[1]), glm::dot(axes[0], level[0])));
    camera.roll = std::abs(roll) < 1e-3 ? 0 : roll;
    camera.target = eye - level[2] * camera.distance;
    return camera;
}

Camera transformedCamera(const Camera& camera, const dmat4& newFromOld) {
    const Transform change = Transform::fromMatrix(newFromOld);
    Camera scaled = camera;
    scaled.distance *= change.scale.y;
    scaled.clip *= change.scale.y;
    return cameraWithAxes(scaled, transformPoint(newFromOld, camera.eye()),
                          glm::mat3_cast(change.rotation) * camera.axes());
}

Camera carriedCamera(const Scene& scene, Id node, const Camera& camera, const Moment& from, const Moment& to) {
    if (!scene.nodes.contains(node) || from == to) {
        return camera;
    }
    const auto placeAt = [&](const Moment& moment) {
        const Transform place = Transform::fromMatrix(poseAt(scene, moment).worldFromNode.at(node));
        return Transform{place.translation, place.rotation}.matrix();
    };
    const dmat4 before = placeAt(from);
    const dmat4 after = placeAt(to);
    Camera moved = before == after ? camera : transformedCamera(camera, after * glm::inverse(before));
    // The shift is a share of the picture, whatever the lens.
    const double zoom = lensZoomAt(scene, node, to) / lensZoomAt(scene, node, from);
    moved.zoom *= zoom;
    moved.shift /= zoom;
    return moved;
}

const View* openingView(const Scene& scene) {
    const auto found =
        std::ranges::find_if(scene.views, [](const View& view) { return view.node == noId || view.presented; });
    return found != scene.views.end() ? &*found : nullptr;
}

} // namespace burin
