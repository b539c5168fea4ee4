#include "ui/navigation/navigation.h"

#include "core/picking/scene_picker.h"
#include "ui/navigation/camera_moves.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

const QString turnLightKey = "view.turnLight";

std::unique_ptr<Drag> beginCameraDrag(ViewState& view, const PointerInput& press,
                                      const std::function<Camera(dvec2 offset)>& cameraAt) {
    return makeDrag(
        [&view, start = press.position, cameraAt](const PointerInput& input) {
            const QPointF offset = input.position - start;
            view.setCamera(cameraAt({offset.x(), offset.y()}));
        },
        [&view, before = view.camera()] { view.setCamera(before); });
}

/// The surface under the pointer or, over bare paper, the point as far off as the target.
dvec3 pointUnder(Studio& studio, const PointerInput& input) {
    if (const std::optional<RayHit> hit = studio.picker().pick(input.ray)) {
        return hit->position;
    }
    const Camera& camera = input.projection.camera;
    const dvec3 back = camera.axes()[2];
    const double along = glm::dot(camera.target - input.ray.origin, back) / glm::dot(input.ray.direction, back);
    return input.ray.origin + input.ray.direction * along;
}

/// Zooming in brings the centre of the orbit to the surface that the user is looking at.
Camera zoomedAt(const Camera& camera, dvec3 point, double factor) {
    const Camera zoomed = zoomedTowards(camera, point, factor);
    const bool isBehind = glm::dot(point - zoomed.target, zoomed.axes()[2]) < 0;
    return factor > 1 && isBehind ? refocused(zoomed, point) : zoomed;
}

std::unique_ptr<Drag> beginLightDrag(Studio& studio, const PointerInput& press) {
    const auto turn = [&studio, press, look = studio.scene().look](const PointerInput& input) {
        const QPointF offset = input.position - press.position;
        studio.edit({}, [&](Scene& scene) { scene.look = withLightTurned(look, press.projection.camera, offset); });
    };
    return makeEditDrag(studio.document(), "Turn the light", turn);
}

std::unique_ptr<Drag> beginNavigation(Studio& studio, const PointerInput& press) {
    ViewState& view = studio.view();
    const Camera camera = view.camera();
    const bool alt = press.modifiers.testFlag(Qt::AltModifier);
    const bool shift = press.modifiers.testFlag(Qt::ShiftModifier);
    const bool control = press.modifiers.testFlag(Qt::ControlModifier);
    const bool left = press.button == Qt::LeftButton;
    const bool middle = press.button == Qt::MiddleButton;
    if (left && studio.actions().isHeld(turnLightKey)) {
        return beginLightDrag(studio, press);
    }
    if ((middle && (shift || alt)) || (left && alt && shift)) {
        const double height = press.projection.size.y;
        return beginCameraDrag(view, press, [=](dvec2 offset) { return panned(camera, offset, height); });
    }
    if ((alt && press.button == Qt::RightButton) || (control && (middle || (left && alt)))) {
        return beginCameraDrag(view, press, [camera, point = pointUnder(studio, press)](dvec2 offset) {
            return zoomedAt(camera, point, std::exp((offset.x - offset.y) / 200));
        });
    }
    return middle || (left && alt) ? beginOrbit(view, press) : nullptr;
}

} // namespace

std::unique_ptr<Drag> beginOrbit(ViewState& view, const PointerInput& press) {
    return beginCameraDrag(view, press, [camera = view.camera()](dvec2 offset) { return orbited(camera, offset); });
}

ParamSet withLightTurned(ParamSet look, const Camera& camera, QPointF offset) {
    constexpr double degreesPerPixel = 0.4;
    const auto turned = [&](double azimuth, double elevation) {
        return std::pair(wrappedDegrees(azimuth + offset.x() * degreesPerPixel),
                         std::clamp(elevation - offset.y() * degreesPerPixel, -90.0, 90.0));
    };
    if (look.text("light.type") != u"point") {
        const auto [azimuth, elevation] = turned(look.number("light.azimuth"), look.number("light.elevation"));
        return look.set("light.azimuth", azimuth).set("light.elevation", elevation);
    }
    const dvec3 arm = look.vector("light.position") - camera.target;
    const auto [azimuth, elevation] =
        turned(glm::degrees(std::atan2(arm.x, arm.z)), glm::degrees(std::atan2(arm.y, std::hypot(arm.x, arm.z))));
    return look.set("light.position", camera.target + directionAt(azimuth, elevation) * glm::length(arm));
}

void installNavigation(Studio& studio) {
    studio.actions().addHeldKey({.id = turnLightKey, .text = "Turn the Light (hold and drag)", .shortcut = Qt::Key_L});
    studio.viewport().addPressHandler([&studio](const PointerInput& press) { return beginNavigation(studio, press); });
    studio.viewport().setWheelHandler([&studio](const PointerInput& input, double notches) {
        constexpr double zoomPerNotch = 1.2;
        const double factor = std::pow(zoomPerNotch, notches);
        studio.view().setCamera(zoomedAt(studio.view().camera(), pointUnder(studio, input), factor));
    });
}

} // namespace burin
