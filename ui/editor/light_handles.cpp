#include "ui/editor/light_handles.h"

#include "core/params/param_table.h"
#include "ui/editor/handles.h"
#include "ui/navigation/camera_moves.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

constexpr double lampRadius = 13;

/// One light as the viewport shows it. A directional light sits on a ball around the middle of the picture.
class LightHandle {
public:
    LightHandle(const ParamSet& look, int light, const Projection& projection)
        : m_look(look), m_light(light), m_projection(projection) {}

    bool isPoint() const { return m_look.text(key("type")) == u"point"; }

    /// Nothing if it is off or behind the eye.
    std::optional<QPointF> pixel() const {
        if (m_look.text(key("type")) == u"off") {
            return std::nullopt;
        }
        const dvec3 seen = directionInView();
        return isPoint() ? m_projection.toPixel(position()) : ballCentre() + QPointF(seen.x, -seen.y) * ballRadius();
    }

    void paint(QPainter& painter) const {
        const std::optional<QPointF> at = pixel();
        if (!at) {
            return;
        }
        const QPolygonF stalk = isPoint() ? pixelsOf({position(), position() * dvec3(1, 0, 1)}, m_projection)
                                          : QPolygonF({*at, ballCentre()});
        const bool isBehind = !isPoint() && directionInView().z < 0;
        paintHandleLine(painter, stalk, theme::accent, 1.5, isPoint() || isBehind ? Qt::DashLine : Qt::SolidLine);
        if (stalk.size() == 2) {
            paintHandleShape(painter, circleOf(stalk[1], 3.5), theme::accent);
        }
        paintHandleShape(painter, circleOf(*at, lampRadius), theme::panel);
        icon(isPoint() ? "bulb" : "sun")
            .paint(&painter, QRect(at->toPoint() - QPoint(9, 9), QSize(18, 18)), Qt::AlignCenter, QIcon::Normal,
                   QIcon::On);
        const QString name = m_light == 0 ? "Key light" : QString("Light %1").arg(m_light + 1);
        paintTag(painter, *at - QPointF(0, lampRadius + 14), isBehind ? name + ", from behind" : name);
    }

    ParamSet dragged(const PointerInput& press, const PointerInput& input) const {
        return isPoint() ? moved(press, input) : turned(input.position - press.position);
    }

private:
    QString key(const char* name) const { return lightKey(m_light, name); }
    dvec3 position() const { return m_look.vector(key("position")); }
    QPointF ballCentre() const { return {m_projection.size.x / 2, m_projection.size.y / 2}; }
    double ballRadius() const { return std::min(m_projection.size.x, m_projection.size.y) * 0.4; }
    double followedYaw() const { return m_look.toggle("light.followCamera") ? m_projection.camera.yaw : 0; }
    dvec3 directionInView() const {
        return directionAt(m_look.number(key("azimuth")) + followedYaw(), m_look.number(key("elevation"))) *
               m_projection.camera.axes();
    }

    ParamSet moved(const PointerInput& press, const PointerInput& input) const {
        const dvec3 normal =
            input.modifiers.testFlag(Qt::ShiftModifier) ? dvec3(0, 1, 0) : m_projection.camera.axes()[2];
        const std::optional<dvec3> from = pointOnPlane(press, position(), normal);
        const std::optional<dvec3> to = pointOnPlane(input, position(), normal);
        return from && to ? ParamSet(m_look).set(key("position"), glm::clamp(position() + *to - *from, -1e9, 1e9))
                          : m_look;
    }

    /// Dragged past the ball's rim, the light goes on round the other side.
    ParamSet turned(QPointF offset) const {
        const dvec3 seen = directionInView();
        dvec2 place = dvec2(seen) + dvec2(offset.x(), -offset.y()) / ballRadius();
        double side = seen.z < 0 ? -1 : 1;
        if (const double radius = glm::length(place); radius > 1) {
            place *= std::max(3 - 2 * radius, 0.0) / radius;
            side = -side;
        }
        const dvec3 way =
            m_projection.camera.axes() * dvec3(place, side * std::sqrt(std::max(1 - glm::dot(place, place), 0.0)));
        return ParamSet(m_look)
            .set(key("azimuth"), wrappedDegrees(glm::degrees(std::atan2(way.x, way.z)) - followedYaw()))
            .set(key("elevation"), std::clamp(glm::degrees(std::atan2(way.y, std::hypot(way.x, way.z))), -90.0, 90.0));
    }

    ParamSet m_look;
    int m_light;
    Projection m_projection;
};

std::unique_ptr<Drag> beginLightHandleDrag(Studio& studio, const PointerInput& press) {
    for (int light = lightCount - 1; light >= 0 && press.button == Qt::LeftButton; --light) {
        const LightHandle handle(studio.scene().look, light, press.projection);
        const std::optional<QPointF> pixel = handle.pixel();
        if (pixel && QLineF(*pixel, press.position).length() <= lampRadius + 2) {
            // Or Delete would seem to mean the light, and take the objects.
            studio.selection().clear();
            return makeEditDrag(studio.document(), handle.isPoint() ? "Move the light" : "Turn the light",
                                [&studio, handle, press](const PointerInput& input) {
                                    studio.edit({}, [&](Scene& scene) { scene.look = handle.dragged(press, input); });
                                });
        }
    }
    return nullptr;
}

void switchLightOn(Scene& scene, const QString& type, const Camera& camera) {
    for (int light = 0; light < lightCount; ++light) {
        if (scene.look.text(lightKey(light, "type")) == u"off") {
            scene.look.set(lightKey(light, "type"), type);
            if (type == u"point") {
                const dvec3 offset = dvec3(0.6 - 0.3 * light, 0.6, 0.7) * camera.halfHeightAt(camera.distance);
                scene.look.set(lightKey(light, "position"),
                               glm::clamp(camera.target + camera.axes() * offset, -1e9, 1e9));
            }
            return;
        }
    }
    throw Error("All four lights are on. Turn one off on the inspector's Look page first.");
}

} // namespace

void installLightHandles(Studio& studio) {
    Viewport& viewport = studio.viewport();
    QAction* shown = studio.actions().addToggle({"view.lights", "Lights", "View/Overlays", 330, Qt::SHIFT | Qt::Key_L,
                                                 "sun", "Shows a handle on each light, to move or turn it."},
                                                false, [&viewport](bool) { viewport.updateOverlays(); });
    viewport.addOverlay([&studio, shown](QPainter& painter, const Projection& projection) {
        for (int light = 0; light < lightCount && shown->isChecked(); ++light) {
            LightHandle(studio.scene().look, light, projection).paint(painter);
        }
    });
    viewport.addPressHandler([&studio, shown](const PointerInput& press) {
        return shown->isChecked() ? beginLightHandleDrag(studio, press) : nullptr;
    });

    const auto offer = [&studio, shown](const QString& type, const QString& text, const QString& iconName) {
        studio.actions().add({"add.light." + type, text, "Add", 300, {}, iconName}, [&studio, shown, type] {
            shown->setChecked(true);
            studio.edit("Add light", [&](Scene& scene) { switchLightOn(scene, type, studio.view().camera()); });
        });
    };
    offer("directional", "Directional Light", "sun");
    offer("point", "Point Light", "bulb");
}

} // namespace burin
