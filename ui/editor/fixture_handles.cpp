#include "ui/editor/fixture_handles.h"

#include "ui/editor/handles.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

constexpr double badgeRadius = 13;
const QString handlesAction = "view.lights";

/// One light or view as the viewport shows it.
class FixtureHandle {
public:
    FixtureHandle(Scene scene, Fixture fixture, const Projection& projection)
        : m_scene(std::move(scene)), m_fixture(fixture), m_projection(projection), m_ball(sunBallOf(projection)),
          m_place(placeOfFixture(m_scene, fixture, m_ball)), m_isSun(isSun(m_scene, fixture)) {}

    Fixture fixture() const { return m_fixture; }
    /// Nothing if it is behind the eye, or is the eye.
    std::optional<QPointF> pixel() const {
        const bool isEye = glm::distance(m_place, m_ball.camera.eye()) < 1e-3 * m_ball.camera.distance;
        return isEye ? std::nullopt : m_projection.toPixel(m_place);
    }

    void paint(QPainter& painter, bool isSelected) const {
        const std::optional<QPointF> at = pixel();
        if (!at) {
            return;
        }
        const QColor color = isSelected ? theme::accent : theme::fill;
        const bool isView = m_fixture.kind == Fixture::Kind::View;
        const bool isBehind = m_isSun && sunInView().z < 0;
        if (isView) {
            paintFrustum(painter, color);
        } else {
            const QPolygonF stalk =
                pixelsOf({m_place, m_isSun ? m_ball.camera.target : m_place * dvec3(1, 0, 1)}, m_projection);
            paintHandleLine(painter, stalk, color, 1.5, m_isSun && !isBehind ? Qt::SolidLine : Qt::DashLine);
            paintHandleShape(painter, circleOf(stalk.value(1, *at), 3.5), color);
        }
        paintHandleShape(painter, circleOf(*at, badgeRadius), isSelected ? theme::selected : theme::panel);
        icon(iconOfFixture(m_scene, m_fixture))
            .paint(&painter, QRect(at->toPoint() - QPoint(9, 9), QSize(18, 18)), Qt::AlignCenter, QIcon::Normal,
                   QIcon::On);
        const QString name = nameOfFixture(m_scene, m_fixture);
        paintTag(painter, *at + QPointF(0, badgeRadius + 26), isBehind ? name + ", from behind" : name);
    }

    void drag(Scene& scene, const PointerInput& press, const PointerInput& input) const {
        scene.look = m_scene.look;
        scene.views = m_scene.views;
        const dvec3 offset = m_isSun ? offsetOnBall(input.position - press.position) : offsetInPlane(press, input);
        transformFixture(scene, m_fixture, m_ball, glm::translate(dmat4(1), offset));
    }

private:
    dvec3 sunInView() const { return towardsSun(m_scene, m_fixture.index, m_ball.camera) * m_ball.camera.axes(); }

    void paintFrustum(QPainter& painter, const QColor& color) const {
        const Camera& camera = m_scene.views.at(m_fixture.index).camera;
        const double depth = std::min(70 * m_projection.metresPerPixel(m_place), camera.distance);
        const double half = depth * camera.halfHeightAt(camera.distance) / camera.distance;
        std::vector<dvec3> rim;
        for (const dvec2 corner : {dvec2(-1, -1), dvec2(1, -1), dvec2(1, 1), dvec2(-1, 1), dvec2(-1, -1)}) {
            rim.push_back(m_place +
                          camera.axes() * dvec3(corner * dvec2(m_scene.look.number("frame.aspect"), 1) * half, -depth));
            paintHandleLine(painter, pixelsOf({m_place, rim.back()}, m_projection), color, 1.25);
        }
        paintHandleLine(painter, pixelsOf(rim, m_projection), color, 1.25);
    }

    dvec3 offsetInPlane(const PointerInput& press, const PointerInput& input) const {
        const dvec3 normal =
            input.modifiers.testFlag(Qt::ShiftModifier) ? dvec3(0, 1, 0) : m_projection.camera.axes()[2];
        const std::optional<dvec3> from = pointOnPlane(press, m_place, normal);
        const std::optional<dvec3> to = pointOnPlane(input, m_place, normal);
        return from && to ? *to - *from : dvec3(0);
    }

    /// Dragged past the ball's rim, a sun goes on round the other side.
    dvec3 offsetOnBall(QPointF pixels) const {
        const dvec3 seen = sunInView();
        dvec2 place = dvec2(seen) + dvec2(pixels.x(), -pixels.y()) * m_projection.metresPerPixel(m_ball.camera.target) /
                                        m_ball.radius;
        double side = seen.z < 0 ? -1 : 1;
        if (const double radius = glm::length(place); radius > 1) {
            place *= std::max(3 - 2 * radius, 0.0) / radius;
            side = -side;
        }
        const dvec3 way(place, side * std::sqrt(std::max(1 - glm::dot(place, place), 0.0)));
        return m_ball.camera.axes() * (way - seen) * m_ball.radius;
    }

    Scene m_scene;
    Fixture m_fixture;
    Projection m_projection;
    SunBall m_ball;
    dvec3 m_place;
    bool m_isSun;
};

std::vector<FixtureHandle> shownHandles(Studio& studio, const Projection& projection) {
    const bool showsAll = studio.actions().find(handlesAction)->isChecked();
    const Scene fixturesAlone{.views = studio.scene().views, .look = studio.scene().look};
    std::vector<FixtureHandle> handles;
    for (const Fixture& fixture : showsAll ? fixturesOf(fixturesAlone) : studio.selection().fixtures()) {
        handles.emplace_back(fixturesAlone, fixture, projection);
    }
    return handles;
}

std::optional<FixtureHandle> fixtureHandleAt(Studio& studio, const PointerInput& input) {
    std::optional<FixtureHandle> found;
    for (const FixtureHandle& handle : shownHandles(studio, input.projection)) {
        if (const std::optional<QPointF> pixel = handle.pixel();
            pixel && QLineF(*pixel, input.position).length() <= badgeRadius + 2) {
            found = handle;
        }
    }
    return found;
}

std::unique_ptr<Drag> beginFixtureDrag(Studio& studio, const PointerInput& press) {
    const std::optional<FixtureHandle> found =
        press.button == Qt::LeftButton ? fixtureHandleAt(studio, press) : std::nullopt;
    if (!found) {
        return nullptr;
    }
    studio.selection().setFixtures({found->fixture()});
    return makeEditDrag(studio.document(), "Move " + nameOfFixture(studio.scene(), found->fixture()),
                        [&studio, handle = *found, press](const PointerInput& input) {
                            studio.edit({}, [&](Scene& scene) { handle.drag(scene, press, input); });
                        });
}

} // namespace

SunBall sunBallOf(const Projection& projection) {
    return {projection.camera,
            0.4 * std::min(projection.size.x, projection.size.y) * projection.metresPerPixel(projection.camera.target)};
}

QString iconOfFixture(const Scene& scene, Fixture fixture) {
    return fixture.kind == Fixture::Kind::View ? "camera" : isSun(scene, fixture) ? "sun" : "bulb";
}

std::optional<Fixture> fixtureAt(Studio& studio, const PointerInput& input) {
    const std::optional<FixtureHandle> handle = fixtureHandleAt(studio, input);
    return handle ? std::optional(handle->fixture()) : std::nullopt;
}

void installFixtureHandles(Studio& studio) {
    Viewport& viewport = studio.viewport();
    studio.actions().addToggle({handlesAction, "Lights and Views", "View/Overlays", 330, Qt::SHIFT | Qt::Key_L, "sun",
                                "Shows a handle on each light and view, to select or move it."},
                               false, [&viewport](bool) { viewport.updateOverlays(); });
    viewport.addOverlay([&studio](QPainter& painter, const Projection& projection) {
        for (const FixtureHandle& handle : shownHandles(studio, projection)) {
            handle.paint(painter, std::ranges::contains(studio.selection().fixtures(), handle.fixture()));
        }
    });
    viewport.addPressHandler([&studio](const PointerInput& press) { return beginFixtureDrag(studio, press); });

    const auto offer = [&studio](const QString& type, const QString& text, const QString& iconName) {
        studio.actions().add({"add.light." + type, text, "Add", 300, {}, iconName}, [&studio, type] {
            Fixture light;
            if (studio.edit("Add light",
                            [&](Scene& scene) { light = addLight(scene, type, studio.view().camera()); })) {
                studio.actions().find(handlesAction)->setChecked(true);
                studio.selection().setFixtures({light});
                studio.inspector().showPage(InspectorPage::Object);
            }
        });
    };
    offer("directional", "Directional Light", "sun");
    offer("point", "Point Light", "bulb");
}

} // namespace burin
