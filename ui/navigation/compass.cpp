#include "ui/navigation/compass.h"

#include "ui/navigation/navigation.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

constexpr double compassRadius = 36;
constexpr double compassTipRadius = 8;

struct CompassTip {
    int axis = 0;
    double sign = 1;
    QPointF position;
    double nearness = 0;
};

QPointF compassCentre(const Projection& projection) {
    return {projection.size.x - compassRadius - 10, compassRadius + 10};
}

/// From the farthest to the nearest.
std::vector<CompassTip> compassTips(const Projection& projection) {
    const dmat3 viewFromWorld = glm::transpose(projection.camera.axes());
    std::vector<CompassTip> tips;
    for (int axis = 0; axis < 3; ++axis) {
        for (const double sign : {-1.0, 1.0}) {
            const dvec3 tip = viewFromWorld[axis] * sign * (compassRadius - compassTipRadius - 3);
            tips.push_back({axis, sign, compassCentre(projection) + QPointF(tip.x, -tip.y), tip.z});
        }
    }
    std::ranges::stable_sort(tips, {}, &CompassTip::nearness);
    return tips;
}

void paintCompass(QPainter& painter, const Projection& projection) {
    QFont font = painter.font();
    font.setPixelSize(10);
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(240, 240, 240, 215));
    painter.drawEllipse(compassCentre(projection), compassRadius, compassRadius);
    for (const CompassTip& tip : compassTips(projection)) {
        const QColor color = std::array{theme::axisX, theme::axisY, theme::axisZ}.at(tip.axis);
        painter.setPen(QPen(color, 1.5));
        if (tip.sign < 0) {
            painter.setBrush(Qt::white);
            painter.drawEllipse(tip.position, compassTipRadius - 4, compassTipRadius - 4);
            continue;
        }
        painter.drawLine(compassCentre(projection), tip.position);
        painter.setBrush(color);
        painter.drawEllipse(tip.position, compassTipRadius - 1, compassTipRadius - 1);
        painter.setPen(Qt::white);
        painter.drawText(QRectF(tip.position - QPointF(8, 8), QSizeF(16, 16)), Qt::AlignCenter, QChar('X' + tip.axis));
    }
}

/// From the tip's side or, if the camera is there already, from the other.
Camera lookingFrom(Camera camera, const CompassTip& tip) {
    const double sign = camera.axes()[2][tip.axis] * tip.sign > 0.9999 ? -tip.sign : tip.sign;
    camera.roll = 0;
    camera.yaw = std::array{90 * sign, 0.0, 90 - 90 * sign}.at(tip.axis);
    camera.pitch = tip.axis == 1 ? 90 * sign : 0;
    return camera;
}

class CompassDrag : public Drag {
public:
    CompassDrag(ViewState& view, const PointerInput& press)
        : m_view(view), m_start(press.position), m_orbit(beginOrbit(view, press)) {}

    void move(const PointerInput& input) override {
        m_moved = m_moved || (input.position - m_start).manhattanLength() > 3;
        if (m_moved) {
            m_orbit->move(input);
        }
    }
    void finish(const PointerInput& input) override {
        for (const CompassTip& tip : compassTips(input.projection)) {
            if (!m_moved && QLineF(tip.position, m_start).length() <= compassTipRadius) {
                m_view.setCamera(lookingFrom(m_view.camera(), tip));
            }
        }
    }
    void cancel() override { m_orbit->cancel(); }

private:
    ViewState& m_view;
    QPointF m_start;
    std::unique_ptr<Drag> m_orbit;
    bool m_moved = false;
};

} // namespace

void installCompass(Studio& studio) {
    Viewport& viewport = studio.viewport();
    const QAction* shown = studio.actions().addToggle(
        {"view.compass", "Compass", "View/Overlays", 390, {}, {}, "Shows the axes in the corner."}, true,
        [&viewport](bool) { viewport.updateOverlays(); });
    viewport.addOverlay([shown](QPainter& painter, const Projection& projection) {
        if (shown->isChecked()) {
            paintCompass(painter, projection);
        }
    });
    viewport.addPressHandler([&studio, shown](const PointerInput& press) -> std::unique_ptr<Drag> {
        const bool inside = QLineF(compassCentre(press.projection), press.position).length() <= compassRadius;
        if (!shown->isChecked() || !inside || press.button != Qt::LeftButton) {
            return nullptr;
        }
        return std::make_unique<CompassDrag>(studio.view(), press);
    });
}

} // namespace burin
