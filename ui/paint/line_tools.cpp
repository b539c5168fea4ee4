#include "core/paint/line_stroke.h"
#include "ui/paint/brush_cursor.h"
#include "ui/paint/every_move.h"
#include "ui/paint/option_bar.h"
#include "ui/paint/paint_tool.h"
#include "ui/paint/paint_tools.h"
#include "ui/paint/stroke_drag.h"
#include "ui/paint/surface_marks.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QPushButton>

namespace burin {
namespace {

/// Shows a brush with no falloff, or with a radius of 0 the tip of the pen.
void paintLineCursor(QPainter& painter, PaintContext& context, const Projection& projection, const Brush& brush,
                     const PathSample& sample) {
    if (brush.radius > 0) {
        paintBrushCursor(painter, context, projection, brush, sample);
        return;
    }
    const PaintView view = context.view(projection);
    const std::optional<RayHit> hit = view.pick(sample.pixel);
    if (!hit || !context.cache().isReady(view.scene, hit->object, brush.symmetry)) {
        return;
    }
    const std::vector<Dab> dabs = context.cache().withImages(view.scene, view.dabAt(*hit, sample, {}), brush.symmetry);
    for (const Dab& dab : dabs) {
        if (const auto spot = SurfaceProjector(context, projection, dab.object).spotOf(dab.point); spot && spot->seen) {
            paintDot(painter, spot->pixel, 2.5, &dab == dabs.data() ? theme::accent : theme::axisZ);
        }
    }
}

/// The scene follows the stroke as it grows, in one step of the history.
class LineDrag : public Drag {
public:
    LineDrag(PaintContext& context, const QString& label, const Brush& brush, std::unique_ptr<LineStroke> stroke,
             const PointerInput& press)
        : m_context(context), m_document(context.studio().document()), m_brush(brush), m_stroke(std::move(stroke)) {
        m_document.beginGesture(label);
        // All events that are waiting share one edit.
        m_editTimer.setSingleShot(true);
        QObject::connect(&m_editTimer, &QTimer::timeout, [this] { apply(); });
        QObject::connect(&m_document, &Document::gestureEnded, &m_editTimer, [this] { m_ended = true; });
        LineDrag::move(press);
    }

    void move(const PointerInput& input) override {
        m_last = input;
        if (!m_ended) {
            m_stroke->moveTo(m_context.view(input.projection), toVector(input.position), input.pressure);
            m_trail << QPointF(m_stroke->tip().x, m_stroke->tip().y);
            m_editTimer.start(0);
        }
    }

    void finish(const PointerInput& input) override {
        if (!m_ended) {
            // A pen that has lifted reports no pressure.
            const PaintView view = m_context.view(input.projection);
            m_stroke->moveTo(view, toVector(input.position), m_last.pressure);
            m_stroke->finish(view);
            apply();
            m_document.endGesture();
        }
    }

    void cancel() override {
        if (!m_ended) {
            m_document.cancelGesture();
        }
    }

    void paint(QPainter& painter, const Projection& projection) override {
        // The picture may be some frames behind the hand.
        if (m_brush.radius == 0) {
            painter.setPen(QPen(theme::accent, 1));
            painter.drawPolyline(m_trail);
        }
        painter.setPen(QPen(theme::accent, 1.5));
        painter.drawLine(m_trail.value(m_trail.size() - 1), m_last.position);
        paintLineCursor(painter, m_context, projection, m_brush, {m_stroke->tip(), m_last.pressure});
    }

private:
    void apply() {
        if (!m_ended) {
            m_context.studio().edit({}, [this](Scene& scene) { m_stroke->applyTo(scene); });
        }
    }

    PaintContext& m_context;
    Document& m_document;
    Brush m_brush;
    std::unique_ptr<LineStroke> m_stroke;
    PointerInput m_last;
    QPolygonF m_trail;
    EveryMove m_everyMove;
    QTimer m_editTimer;
    bool m_ended = false;
};

/// What the pen and the brush for found lines share.
class LineTool : public PaintTool {
public:
    using PaintTool::PaintTool;

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button == Qt::RightButton) {
            return beginBrushAdjustment(m_context, std::nullopt, input);
        }
        if (input.button != Qt::LeftButton) {
            return nullptr;
        }
        if (m_context.studio().scene().look.number("outline.width") == 0) {
            m_context.studio().notify("Outlines are off, so this will not show. Give them a width on the Look page.");
        }
        const Brush brush = brushFor(input);
        auto [label, stroke] = strokeFor(input, brush, m_context.takeTargets(input));
        return std::make_unique<LineDrag>(m_context, label, brush, std::move(stroke), input);
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (const std::optional<PointerInput> pointer = resting()) {
            paintLineCursor(painter, m_context, projection, brushFor(*pointer), {toVector(pointer->position)});
        }
    }

protected:
    using Values = PaintSettings::Values;
    using NamedStroke = std::pair<QString, std::unique_ptr<LineStroke>>;

    virtual NamedStroke strokeFor(const PointerInput& input, const Brush& brush, std::vector<Id> objects) = 0;

    virtual Brush brushFor(const PointerInput& /*input*/) const {
        Brush brush = m_context.settings().values().brush;
        brush.falloff = 0;
        return brush;
    }

    /// `clear` takes what the tool has made off one mesh.
    void addSharedOptions(PaintOptionBar& bar, const QString& radiusLabel, const QString& clearing,
                          void (*clear)(MeshAsset&)) {
        bar.addNumber({"radius", radiusLabel, "The radius of the brush, in pixels of the screen."}, "px",
                      PaintSettings::leastRadius, PaintSettings::mostRadius,
                      [](Values& values) -> double& { return values.brush.radius; });
        bar.addNumber({"stabiliser", "Stabiliser", "Pulls the tip on a string, which steadies the stroke."}, "%", 0, 1,
                      [](Values& values) -> double& { return values.brush.stabiliser; });
        bar.addSymmetry();
        auto* button = new QPushButton("Clear");
        button->setObjectName("paint.clear." + info().id);
        button->setToolTip(clearing + " of the selected objects or, with none selected, of all.");
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [&studio = m_context.studio(), clearing, clear] {
            const std::vector<Id> selected = studio.selection().objects();
            studio.edit(clearing, [&](Scene& scene) {
                for (const Id object : selected.empty() ? objectsOf(scene) : selected) {
                    if (isPaintable(scene, object)) {
                        clear(scene.meshes.at(scene.nodes.at(object).mesh));
                    }
                }
            });
        });
        bar.add(button);
    }
};

class PenTool : public LineTool {
public:
    explicit PenTool(PaintContext& context)
        : LineTool(context, {"pen", "Ink Pen", "ink-pen", Qt::Key_N, 290, "Draws a line of ink on the surface.",
                             "Drag: draw a line | Ctrl+drag: erase drawn lines | Right-drag: eraser's radius",
                             Qt::CrossCursor}) {}

    QWidget* createOptionBar() override {
        auto* bar = new PaintOptionBar(m_context);
        bar->addNumber({"penWidth", "Width", "At full pressure, as a share of the outlines' width."}, "%",
                       PaintSettings::finestPen, PaintSettings::broadestPen,
                       [](Values& values) -> double& { return values.penWidth; });
        addSharedOptions(*bar, "Eraser", "Clear the drawn lines", [](MeshAsset& asset) { asset.drawnLines = {}; });
        return bar;
    }

private:
    Brush brushFor(const PointerInput& input) const override {
        Brush brush = LineTool::brushFor(input);
        brush.radius = input.modifiers.testFlag(Qt::ControlModifier) ? brush.radius : 0;
        return brush;
    }

    NamedStroke strokeFor(const PointerInput& /*input*/, const Brush& brush, std::vector<Id> objects) override {
        if (brush.radius > 0) {
            return {"Erase drawn lines", penEraserStroke(m_context.cache(), brush, std::move(objects))};
        }
        return {"Draw a line",
                penStroke(m_context.cache(), brush, m_context.settings().values().penWidth, std::move(objects))};
    }
};

class LineWeightTool : public LineTool {
public:
    explicit LineWeightTool(PaintContext& context)
        : LineTool(context, {"lineWeight", "Line Weight", "line-weight", Qt::SHIFT | Qt::Key_N, 295,
                             "Erases or thickens the outlines that Burin finds.",
                             "Drag: erase or thicken | Ctrl+drag: the other | Shift+drag: restore | Right-drag: radius",
                             Qt::CrossCursor}) {}

    QWidget* createOptionBar() override {
        auto* bar = new PaintOptionBar(m_context);
        bar->addChoice<LineGoal>({"lineGoal", "Lines", "What a drag does."}, {"Erase", "Thicken", "Restore"},
                                 [](Values& values) -> LineGoal& { return values.lineGoal; });
        bar->addNumber({"lineWeight", "Weight", "The width that Thicken gives a line. Under 100% it thins it."}, "%",
                       PaintSettings::finestPen, LineDab::heaviest,
                       [](Values& values) -> double& { return values.lineWeight; });
        addSharedOptions(*bar, "Radius", "Restore the found lines", [](MeshAsset& asset) { asset.lineDabs = {}; });
        return bar;
    }

private:
    NamedStroke strokeFor(const PointerInput& input, const Brush& brush, std::vector<Id> objects) override {
        const Values& values = m_context.settings().values();
        const auto named = [&](const char* label, double weight) {
            return NamedStroke(label, lineWeightStroke(m_context.cache(), brush, weight, std::move(objects)));
        };
        if (input.modifiers.testFlag(Qt::ShiftModifier) || values.lineGoal == LineGoal::Restore) {
            return named("Restore lines", 1);
        }
        const bool erases = (values.lineGoal == LineGoal::Erase) != input.modifiers.testFlag(Qt::ControlModifier);
        return erases ? named("Erase lines", 0) : named("Thicken lines", values.lineWeight);
    }
};

} // namespace

std::unique_ptr<Tool> makePenTool(PaintContext& context) {
    return std::make_unique<PenTool>(context);
}

std::unique_ptr<Tool> makeLineWeightTool(PaintContext& context) {
    return std::make_unique<LineWeightTool>(context);
}

} // namespace burin
