#include "ui/paint/stroke_drag.h"

#include "ui/paint/brush_cursor.h"
#include "ui/paint/every_move.h"
#include "ui/paint/subdivision_offer.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

class StrokeDrag : public Drag {
public:
    StrokeDrag(PaintContext& context, const Brush& brush, const QString& label, const PointerInput& press)
        : m_context(context), m_document(context.studio().document()), m_brush(brush),
          m_stroke(context.cache(), brush, context.takeTargets(press)), m_before(m_document.scene()) {
        m_document.beginGesture(label);
        // A pen reports far more often than the screen can draw. All events that are waiting share one line update.
        m_commitTimer.setSingleShot(true);
        QObject::connect(&m_commitTimer, &QTimer::timeout, [this] { commit(); });
        // The history can be moved in the middle of a stroke, which ends the gesture.
        QObject::connect(&m_document, &Document::gestureEnded, &m_commitTimer, [this] { m_ended = true; });
        StrokeDrag::move(press);
    }

    void move(const PointerInput& input) override {
        m_last = input;
        step([&](const PaintView& view) { m_stroke.moveTo(view, toVector(input.position), input.pressure); });
        if (!m_commitTimer.isActive()) {
            m_commitTimer.start(0);
        }
    }

    void finish(const PointerInput& input) override {
        // A pen that has lifted reports no pressure.
        step([&](const PaintView& view) {
            m_stroke.moveTo(view, toVector(input.position), m_last.pressure);
            m_stroke.finish(view);
        });
        commit();
        if (m_ended) {
            return;
        }
        m_context.settler().addStroke(m_before, m_stroke.turned());
        m_document.endGesture();
        const std::optional<Dab> coarse = m_stroke.tooCoarseAt();
        m_context.offer().offerFor(coarse ? m_context.cache().withImages(m_document.scene(), *coarse, m_brush.symmetry)
                                          : std::vector<Dab>());
    }

    void cancel() override {
        if (!m_ended) {
            m_document.cancelGesture();
        }
    }

    void paint(QPainter& painter, const Projection& projection) override {
        const dvec2 tip = m_stroke.tip();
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

    void commit() {
        if (!m_ended && !m_context.studio().edit({}, [this](Scene& scene) { m_stroke.commit(scene); })) {
            cancel();
        }
    }

    PaintContext& m_context;
    Document& m_document;
    Brush m_brush;
    Stroke m_stroke;
    Scene m_before;
    PointerInput m_last;
    EveryMove m_everyMove;
    QTimer m_commitTimer;
    bool m_ended = false;
};

class BrushAdjustment : public Drag {
public:
    BrushAdjustment(PaintContext& context, BrushKind kind, QPointF start)
        : m_context(context), m_kind(kind), m_start(start), m_before(context.settings().values()) {}

    void move(const PointerInput& input) override {
        const QPointF offset = input.position - m_start;
        if (!m_sizes && offset.manhattanLength() > 6) {
            m_sizes = std::abs(offset.x()) >= std::abs(offset.y());
        }
        m_context.settings().change([&](PaintSettings::Values& values) {
            if (m_sizes == true) {
                values.brush.radius = std::round(m_before.brush.radius + offset.x());
            } else if (m_sizes == false) {
                const double strength = m_before.strengths[size_t(m_kind)] - std::round(offset.y() / 2) / 100;
                values.strengths[size_t(m_kind)] = std::clamp(strength, 0.0, 1.0);
            }
        });
    }

    void cancel() override {
        m_context.settings().change([this](PaintSettings::Values& values) { values = m_before; });
    }

    void paint(QPainter& painter, const Projection& projection) override {
        const Brush brush = m_context.settings().brush(m_kind);
        paintBrushCursor(painter, m_context, projection, brush, {toVector(m_start)});
        paintTag(painter, m_start + QPointF(0, 22),
                 QString("%1 px, %2%").arg(qRound(brush.radius)).arg(qRound(brush.strength * 100)));
    }

    QString hint() const override { return "Sideways: radius | Up and down: strength | Esc: cancel"; }

private:
    PaintContext& m_context;
    BrushKind m_kind;
    QPointF m_start;
    PaintSettings::Values m_before;
    std::optional<bool> m_sizes;
};

} // namespace

std::unique_ptr<Drag> beginStroke(PaintContext& context, const Brush& brush, const QString& label,
                                  const PointerInput& press) {
    return std::make_unique<StrokeDrag>(context, brush, label, press);
}

std::unique_ptr<Drag> beginBrushAdjustment(PaintContext& context, BrushKind kind, const PointerInput& press) {
    return std::make_unique<BrushAdjustment>(context, kind, press.position);
}

} // namespace burin
