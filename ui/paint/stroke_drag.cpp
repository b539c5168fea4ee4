#include "ui/paint/stroke_drag.h"

#include "ui/paint/brush_cursor.h"
#include "ui/paint/every_move.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

/// The scene stays as it is until the stroke ends; the viewport shows a preview.
class StrokeDrag : public Drag {
public:
    StrokeDrag(PaintContext& context, const Brush& brush, QString label, const PointerInput& press)
        : m_context(context), m_document(context.studio().document()), m_brush(brush), m_label(std::move(label)),
          m_stroke(std::make_shared<Stroke>(context.cache(), brush, context.takeTargets(press))) {
        // The gesture edits nothing, but makes other edits wait.
        m_document.beginGesture(m_label);
        // A pen reports far more often than the screen can draw. All events that are waiting share one preview.
        m_previewTimer.setSingleShot(true);
        QObject::connect(&m_previewTimer, &QTimer::timeout, [this] { m_context.showStroke(m_stroke); });
        // The history can be moved in the middle of a stroke, which ends the gesture.
        m_ending = QObject::connect(&m_document, &Document::gestureEnded, &m_previewTimer, [this] { giveUp(); });
        StrokeDrag::move(press);
    }

    void move(const PointerInput& input) override {
        m_last = input;
        const size_t dabs = m_stroke->dabs().size();
        step([&](const PaintView& view) { m_stroke->moveTo(view, toVector(input.position), input.pressure); });
        m_trail << QPointF(m_stroke->tip().x, m_stroke->tip().y);
        if (!m_ended && m_stroke->dabs().size() > dabs && !m_previewTimer.isActive()) {
            m_previewTimer.start(0);
        }
    }

    void finish(const PointerInput& input) override {
        // A pen that has lifted reports no pressure.
        step([&](const PaintView& view) {
            m_stroke->moveTo(view, toVector(input.position), m_last.pressure);
            m_stroke->finish(view);
        });
        if (m_ended) {
            return;
        }
        m_previewTimer.stop();
        QObject::disconnect(m_ending);
        const auto work = [stroke = m_stroke, surfaces = m_context.cache().surfaces()](
                              Scene& scene, const Progress& progress) { stroke->applyTo(scene, *surfaces, progress); };
        if (m_stroke->isSketched() || !m_context.jobs().isIdle()) {
            m_context.showStroke(m_stroke);
            m_context.jobs().add({m_label, "Finishing the stroke", work,
                                  [&context = m_context, stroke = m_stroke] { context.hideStroke(stroke); }});
        } else {
            m_context.hideStroke(m_stroke);
            m_context.studio().edit({}, [&](Scene& scene) { work(scene, {}); });
        }
        m_document.endGesture();
    }

    void cancel() override {
        if (!m_ended) {
            m_document.cancelGesture();
        }
    }

    void paint(QPainter& painter, const Projection& projection) override {
        // What the preview cannot show.
        if (m_brush.kind == BrushKind::Lock || (m_brush.kind == BrushKind::Material && m_stroke->isSketched())) {
            QColor color = m_brush.kind == BrushKind::Lock ? theme::axisX : theme::accent;
            color.setAlpha(70);
            painter.setPen(QPen(color, 2 * m_brush.radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(m_trail);
        }
        const dvec2 tip = m_stroke->tip();
        painter.setPen(QPen(theme::accent, 1.5));
        painter.drawLine(QPointF(tip.x, tip.y), m_last.position);
        paintBrushCursor(painter, m_context, projection, m_brush, {tip, m_last.pressure});
    }

private:
    void step(const std::function<void(const PaintView&)>& work) {
        if (m_ended) {
            return;
        }
        if (const std::optional<QString> failure = failureOf([&] { work(m_context.view(m_last.projection)); })) {
            cancel();
            m_context.studio().warn({"The stroke was given up: " + *failure});
        }
    }

    void giveUp() {
        m_ended = true;
        m_previewTimer.stop();
        m_context.hideStroke(m_stroke);
    }

    PaintContext& m_context;
    Document& m_document;
    Brush m_brush;
    QString m_label;
    std::shared_ptr<Stroke> m_stroke;
    PointerInput m_last;
    QPolygonF m_trail;
    EveryMove m_everyMove;
    QTimer m_previewTimer;
    QMetaObject::Connection m_ending;
    bool m_ended = false;
};

class BrushAdjustment : public Drag {
public:
    BrushAdjustment(PaintContext& context, std::optional<BrushKind> kind, QPointF start)
        : m_context(context), m_kind(kind), m_start(start), m_before(context.settings().values()) {}

    void move(const PointerInput& input) override {
        const QPointF offset = input.position - m_start;
        if (!m_sizes && offset.manhattanLength() > 6) {
            m_sizes = !m_kind || std::abs(offset.x()) >= std::abs(offset.y());
        }
        m_context.settings().change([&](PaintSettings::Values& values) {
            if (m_sizes == true) {
                values.brush.radius = std::round(m_before.brush.radius + offset.x());
            } else if (m_sizes == false && m_kind) {
                const double strength = m_before.strengths[size_t(*m_kind)] - std::round(offset.y() / 2) / 100;
                values.strengths[size_t(*m_kind)] = std::clamp(strength, 0.0, 1.0);
            }
        });
    }

    void cancel() override {
        m_context.settings().change([this](PaintSettings::Values& values) { values = m_before; });
    }

    void paint(QPainter& painter, const Projection& projection) override {
        const Brush brush = m_context.settings().brush(m_kind.value_or(BrushKind::Lock));
        paintBrushCursor(painter, m_context, projection, brush, {toVector(m_start)});
        paintTag(painter, m_start + QPointF(0, 22),
                 QString("%1 px").arg(qRound(brush.radius)) +
                     (m_kind ? QString(", %1%").arg(qRound(brush.strength * 100)) : ""));
    }

    QString hint() const override {
        return QString("Sideways: radius | ") + (m_kind ? "Up and down: strength | " : "") + "Esc: cancel";
    }

private:
    PaintContext& m_context;
    std::optional<BrushKind> m_kind;
    QPointF m_start;
    PaintSettings::Values m_before;
    std::optional<bool> m_sizes;
};

} // namespace

std::unique_ptr<Drag> beginStroke(PaintContext& context, const Brush& brush, const QString& label,
                                  const PointerInput& press) {
    return std::make_unique<StrokeDrag>(context, brush, label, press);
}

std::unique_ptr<Drag> beginBrushAdjustment(PaintContext& context, std::optional<BrushKind> kind,
                                           const PointerInput& press) {
    return std::make_unique<BrushAdjustment>(context, kind, press.position);
}

} // namespace burin
