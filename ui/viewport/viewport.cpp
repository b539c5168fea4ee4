#include "ui/viewport/viewport.h"

#include "ui/viewport/canvas.h"
#include "ui/viewport/viewport_input.h"
#include "ui/viewport/wipe.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QLabel>
#include <QPainter>
#include <QResizeEvent>

namespace burin {
namespace {

/// A clear sheet over the canvas. The raster engine antialiases, and repainting it leaves the picture alone.
class OverlayLayer : public QWidget {
public:
    OverlayLayer(std::function<void(QPainter&)> paint, QWidget* parent) : QWidget(parent), m_paint(std::move(paint)) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        m_paint(painter);
    }

private:
    std::function<void(QPainter&)> m_paint;
};

} // namespace

Viewport::Viewport(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_input(std::make_unique<ViewportInput>(*this, document)),
      m_overlayLayer(new OverlayLayer([this](QPainter& painter) { paintOverlays(painter); }, this)),
      m_failure(plainLabel({}, this)) {
    constexpr int restMilliseconds = 180;
    setMinimumSize(240, 160);
    setMouseTracking(true);
    setTabletTracking(true);
    setAcceptDrops(true);
    setFocusPolicy(Qt::ClickFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    m_failure->setObjectName("viewportFailure");
    m_failure->setAlignment(Qt::AlignCenter);
    m_failure->setWordWrap(true);
    m_restTimer.setSingleShot(true);
    m_restTimer.setInterval(restMilliseconds);

    connect(&document, &Document::changed, this, &Viewport::refresh);
    connect(&document, &Document::gestureEnded, this, &Viewport::refresh);
    connect(&document, &Document::replaced, this, [this] { m_comparison.reset(); });
    connect(&view, &ViewState::changed, this, &Viewport::refresh);
    connect(&m_restTimer, &QTimer::timeout, this, &Viewport::refresh);
    connect(m_input.get(), &ViewportInput::changed, this, &Viewport::showInputState);
    connect(m_input.get(), &ViewportInput::dragEnded, this, &Viewport::refresh);
    connect(m_input.get(), &ViewportInput::wheelTurned, &m_restTimer, qOverload<>(&QTimer::start));
    addPressHandler([this](const PointerInput& input) { return beginWipeDrag(*this, input); });
    restartGraphics();
}

Viewport::~Viewport() {
    delete m_canvas;
}

Projection Viewport::projection() const {
    return projectionOf(m_view.camera());
}

Projection Viewport::projectionOf(Camera camera) const {
    // Tools work in the right half.
    camera.shift.x -= isSideBySide() ? aspect() / 4 / camera.zoom : 0;
    return {camera, dvec2(width(), height())};
}

std::optional<Ray> Viewport::pointerRay() const {
    const QPoint at = mapFromGlobal(QCursor::pos());
    return m_menu || !underMouse() || !rect().contains(at) ? heldRay() : projection().rayThrough(at);
}

void Viewport::holdPointer(QObject& menu, QPoint at) {
    m_menu = &menu;
    m_menuPlace = at;
}

std::optional<Ray> Viewport::heldRay() const {
    return m_menu && rect().contains(m_menuPlace) ? std::optional(projection().rayThrough(m_menuPlace)) : std::nullopt;
}

double Viewport::aspect() const {
    return double(width()) / height();
}

Frame Viewport::frame() const {
    Frame frame = m_view.frame();
    frame.size = size() * devicePixelRatioF();
    return frame;
}

void Viewport::setTool(Tool* tool) {
    m_input->setTool(tool);
}

void Viewport::addPressHandler(PressHandler handler) {
    m_input->addPressHandler(std::move(handler));
}

void Viewport::setWheelHandler(WheelHandler handler) {
    m_input->setWheelHandler(std::move(handler));
}

void Viewport::addDropHandler(DropHandler handler) {
    m_input->addDropHandler(std::move(handler));
}

bool Viewport::isDragging() const {
    return m_input->drag() != nullptr;
}

void Viewport::cancelDrag() {
    m_input->cancelDrag();
}

void Viewport::addOverlay(OverlayPainter painter) {
    m_overlays.push_back(std::move(painter));
    updateOverlays();
}

void Viewport::updateOverlays() {
    m_overlayLayer->update();
}

void Viewport::setPreview(std::optional<Scene> preview) {
    m_preview = std::move(preview);
    refresh();
}

void Viewport::setComparison(std::optional<Comparison> comparison) {
    m_comparison = std::move(comparison);
    m_canvas->update();
    refresh();
}

void Viewport::setWipe(double position) {
    m_wipe = std::clamp(position, 0.0, 1.0);
    m_canvas->update();
}

QString Viewport::hint() const {
    if (const Drag* drag = m_input->drag()) {
        return drag->hint();
    }
    return m_input->tool() != nullptr ? m_input->tool()->hint() : QString();
}

QString Viewport::failure() const {
    return m_failure->text();
}

bool Viewport::isSettled() const {
    return !isVisible() || (m_canvas->isCurrent() && !m_restTimer.isActive());
}

DrawStatistics Viewport::statistics() const {
    return m_canvas->statistics();
}

QImage Viewport::picture() {
    return m_canvas->picture();
}

void Viewport::restartGraphics() {
    delete std::exchange(m_canvas, nullptr);
    showFailure({});
    const auto content = [this] {
        return Canvas::Content{m_preview ? &*m_preview : &m_document.scene(), m_comparison ? &*m_comparison : nullptr,
                               wipe(), frame(), isInMotion()};
    };
    m_canvas = new Canvas(content, this);
    connect(m_canvas, &Canvas::failureChanged, this, &Viewport::showFailure);
    // The rest counts from the end of a frame, or a slow one would be sharpened between two notches of the wheel.
    connect(m_canvas, &Canvas::frameShown, this, [this] {
        if (m_restTimer.isActive()) {
            m_restTimer.start();
        }
    });
    m_canvas->setGeometry(rect());
    m_canvas->lower();
    m_canvas->show();
}

bool Viewport::event(QEvent* event) {
    return (m_input && m_input->handle(*event)) || QWidget::event(event);
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    if (statistics().draws > 0) {
        m_restTimer.start();
    }
    for (QWidget* layer : std::initializer_list<QWidget*>{m_canvas, m_overlayLayer, m_failure}) {
        layer->setGeometry(rect());
    }
}

void Viewport::refresh() {
    // Otherwise the overlays are painted with the frame that is to come.
    m_canvas->isCurrent() ? updateOverlays() : m_canvas->refresh();
}

void Viewport::showInputState() {
    setCursor(m_input->tool() != nullptr ? m_input->tool()->cursor() : QCursor());
    updateOverlays();
    emit hintChanged();
}

void Viewport::showFailure(const QString& message) {
    m_failure->setText(message);
    m_failure->setVisible(!message.isEmpty());
}

void Viewport::paintOverlays(QPainter& painter) {
    // Marks stay on the picture that shows, which may be a frame behind the camera.
    const Projection mapping = projectionOf(m_canvas->shownCamera().value_or(m_view.camera()));
    const auto isolated = [&](const auto& paint) {
        painter.save();
        paint();
        painter.restore();
    };
    for (const OverlayPainter& overlay : m_overlays) {
        isolated([&] { overlay(painter, mapping); });
    }
    if (m_comparison) {
        isolated([&] { paintWipe(painter, size(), wipe(), *m_comparison); });
    }
    if (m_canvas->isLate()) {
        isolated([&] { paintTag(painter, {10, 20}, "Drawing…", Qt::AlignLeft); });
    }
    if (Tool* tool = m_input->tool()) {
        isolated([&] { tool->paint(painter, mapping); });
    }
    if (Drag* drag = m_input->drag()) {
        isolated([&] { drag->paint(painter, mapping); });
    }
}

bool Viewport::isInMotion() const {
    return isDragging() || m_document.isInGesture() || m_view.isMoving() || m_restTimer.isActive();
}

} // namespace burin
