#include "ui/presentation/viewer_tool.h"

#include "ui/editor/handles.h"
#include "ui/navigation/navigation.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

/// A drag, or a click if the pointer stays where it was pressed.
class DragOrClick : public Drag {
public:
    DragOrClick(QPointF start, std::function<void(QPointF offset)> drag, DragStep click)
        : m_start(start), m_drag(std::move(drag)), m_click(std::move(click)) {}

    void move(const PointerInput& input) override {
        m_hasMoved = m_hasMoved || (input.position - m_start).manhattanLength() > 5;
        if (m_hasMoved) {
            m_drag(input.position - m_start);
        }
    }
    void finish(const PointerInput& input) override {
        if (!m_hasMoved) {
            m_click(input);
        }
    }

private:
    QPointF m_start;
    std::function<void(QPointF)> m_drag;
    DragStep m_click;
    bool m_hasMoved = false;
};

} // namespace

ViewerTool::ViewerTool(Document& document, Tour& tour) : Tool({}), m_document(document), m_tour(tour) {
    constexpr int awakeMilliseconds = 4000;
    m_awake.setSingleShot(true);
    m_awake.setInterval(awakeMilliseconds);
    connect(&m_awake, &QTimer::timeout, this, &Tool::changed);
    connect(&tour, &Tour::changed, this, &ViewerTool::wake);
    wake();
}

void ViewerTool::wake() {
    m_awake.start();
    emit changed();
}

QCursor ViewerTool::cursor() const {
    if (!m_awake.isActive()) {
        return Qt::BlankCursor;
    }
    return m_tour.current() == 0 && m_tour.stops().size() > 1 ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

int ViewerTool::pieceNear(const PointerInput& input) const {
    int found = 0;
    double nearest = std::numeric_limits<double>::infinity();
    for (int stop = 1; stop < int(m_tour.stops().size()) && m_tour.current() == 0; ++stop) {
        const double distance =
            pixelDistance(input.position, pixelsOf({m_tour.stops()[stop].camera.target}, input.projection));
        if (distance < nearest) {
            nearest = distance;
            found = stop;
        }
    }
    return found;
}

void ViewerTool::hover(const PointerInput& input) {
    const int hovered = pieceNear(input);
    if (std::exchange(m_hovered, hovered) != hovered || !m_awake.isActive()) {
        wake();
    }
    m_awake.start();
}

void ViewerTool::click(const PointerInput& input) {
    const int piece = pieceNear(input);
    if (input.button == Qt::RightButton) {
        m_tour.glideTo(0);
    } else {
        m_tour.glideTo(piece > 0 ? piece : m_tour.current() + 1);
    }
}

std::unique_ptr<Drag> ViewerTool::press(const PointerInput& input) {
    const auto turnLight = [this, look = m_document.scene().look, camera = input.projection.camera](QPointF offset) {
        m_document.edit({}, [&](Scene& scene) { scene.look = withLightTurned(look, camera, offset); });
        m_document.history().clear();
    };
    const auto orbit = [this, start = m_tour.orbit()](QPointF offset) {
        constexpr double degreesPerPixel = 0.2;
        m_tour.setOrbit(start + dvec2(-offset.x(), offset.y()) * degreesPerPixel);
    };
    const DragStep clicked = [this](const PointerInput& release) { click(release); };
    if (m_turnsLight || input.button == Qt::RightButton || input.modifiers.testFlag(Qt::ShiftModifier)) {
        return std::make_unique<DragOrClick>(input.position, turnLight, clicked);
    }
    return std::make_unique<DragOrClick>(input.position, orbit, clicked);
}

void ViewerTool::paint(QPainter& painter, const Projection& projection) {
    if (m_awake.isActive()) {
        paintMarkers(painter, projection);
        paintCaption(painter, projection);
    }
}

void ViewerTool::paintMarkers(QPainter& painter, const Projection& projection) const {
    for (int stop = 1; stop < int(m_tour.stops().size()) && m_tour.current() == 0 && !m_tour.isGliding(); ++stop) {
        const View& view = m_tour.stops()[stop];
        for (const QPointF& pixel : pixelsOf({view.camera.target}, projection)) {
            paintHandleShape(painter, circleOf(pixel, stop == m_hovered ? 9 : 6), theme::accent);
            if (stop == m_hovered) {
                paintTag(painter, pixel - QPointF(0, 26), view.name);
            }
        }
    }
}

void ViewerTool::paintCaption(QPainter& painter, const Projection& projection) const {
    const std::vector<View>& stops = m_tour.stops();
    const int current = m_tour.current();
    const View& stop = stops.at(current);
    QStringList hints;
    if (stops.size() > 1) {
        hints << (current == 0 ? "Click or ← →: visit" : "← →: go on");
    }
    if (stop.yawLimit > 0 || stop.pitchLimit > 0) {
        hints << "Drag: look around";
    }
    hints << "Right-drag: turn the light" << (current == 0 ? "Esc: leave" : "Esc: overview");
    const double line = projection.size.y - 28;
    paintTag(painter, {projection.size.x - 16, line}, hints.join("     "), Qt::AlignRight);
    if (current > 0) {
        const QString count = QString("%1 / %2     ").arg(current).arg(stops.size() - 1);
        paintTag(painter, {16, line}, count + stop.name, Qt::AlignLeft);
    }
}

} // namespace burin
