#include "ui/paint/guide_drags.h"
#include "ui/paint/option_bar.h"
#include "ui/paint/paint_tool.h"
#include "ui/paint/paint_tools.h"
#include "ui/studio/studio.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>

namespace burin {
namespace {

double distanceToSegment(dvec2 point, dvec2 from, dvec2 to) {
    const dvec2 along = to - from;
    const double share = std::clamp(glm::dot(point - from, along) / std::max(glm::dot(along, along), 1e-9), 0.0, 1.0);
    return glm::distance(point, from + along * share);
}

class GuideTool : public PaintTool {
public:
    explicit GuideTool(PaintContext& context)
        : PaintTool(context,
                    {"guides", "Guides", "guides", Qt::Key_C, 260,
                     "Draws curves that steer the lines within their reach.",
                     "Drag: draw a guide | Drag a guide: bend it | Ctrl+click a guide: delete it | Right-drag: reach",
                     Qt::CrossCursor}),
          m_editor(context), m_reach(context.settings().values().reach) {
        constexpr int restMilliseconds = 250;
        m_reachTimer.setSingleShot(true);
        connect(&m_reachTimer, &QTimer::timeout, this, &GuideTool::applyReach);
        connect(&context.settings(), &PaintSettings::changed, this, [this] {
            if (const double reach = m_context.settings().values().reach; std::exchange(m_reach, reach) != reach) {
                m_reachTimer.start(restMilliseconds);
            }
        });
    }

    QWidget* createOptionBar() override {
        using Values = PaintSettings::Values;
        auto* bar = new PaintOptionBar(m_context);
        bar->addNumber({"reach", "Reach", "How far to either side the selected guide, and the next one, steer."}, "px",
                       PaintSettings::leastRadius, PaintSettings::mostRadius,
                       [](Values& values) -> double& { return values.reach; });
        bar->addSoftBorder();
        bar->addNumber({"stabiliser", "Stabiliser", "Pulls the pen on a string, which steadies the curve."}, "%", 0, 1,
                       [](Values& values) -> double& { return values.brush.stabiliser; });
        bar->addCheck({"keepBrushwork", "Keep brushwork", "What was brushed or filled gives way only next to a guide."},
                      [](Values& values) -> bool& { return values.keepsBrushwork; });
        bar->addSymmetry();
        auto* clear = new QPushButton("Delete All");
        clear->setFocusPolicy(Qt::TabFocus);
        connect(clear, &QPushButton::clicked, this, [this] { m_editor.removeAll(); });
        bar->add(clear);
        return bar;
    }

    void activate() override {
        PaintTool::activate();
        m_context.studio().viewport().installEventFilter(this);
    }

    void deactivate() override {
        m_context.studio().viewport().removeEventFilter(this);
        PaintTool::deactivate();
    }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button == Qt::RightButton) {
            const auto setReach = [this](double reach) {
                m_context.settings().change([&](PaintSettings::Values& values) { values.reach = std::round(reach); });
            };
            return makeDrag([setReach, start = m_reach - input.position.x()](
                                const PointerInput& now) { setReach(start + now.position.x()); },
                            [setReach, reach = m_reach] { setReach(reach); });
        }
        if (m_reachTimer.isActive()) {
            applyReach();
        }
        if (input.button != Qt::LeftButton) {
            return nullptr;
        }
        const std::optional<Grip> grip = gripAt(input.position, input.projection);
        m_selected = grip ? std::optional(grip->guide) : std::nullopt;
        if (input.modifiers.testFlag(Qt::ControlModifier)) {
            removeSelected();
            return nullptr;
        }
        const auto done = [this](const PlacedGuide& guide) {
            m_editor.replace(std::exchange(m_selected, guide), guide);
        };
        return grip ? beginBendingGuide(m_context, input, grip->guide, grip->point, done)
                    : beginDrawingGuide(m_context, input, done);
    }

    void paint(QPainter& painter, const Projection& projection) override {
        const std::optional<PointerInput> pointer = resting();
        const std::optional<Grip> grip = pointer ? gripAt(pointer->position, projection) : std::nullopt;
        const bool dragging = m_context.studio().document().isInGesture() || m_context.studio().viewport().isDragging();
        for (const PlacedGuide& guide : readyGuides()) {
            painter.setOpacity(dragging && guide == m_selected ? 0.45 : 1);
            const bool resizes = guide == m_selected && m_reachTimer.isActive();
            paintGuide(painter, m_context, projection, resizes ? withSetReach(guide) : guide,
                       guide == m_selected || (grip && guide == grip->guide));
        }
    }

protected:
    /// While this tool is in hand, Delete means a guide, and never the object under it.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
            return false;
        }
        const int key = static_cast<QKeyEvent*>(event)->key();
        if ((key != Qt::Key_Delete && key != Qt::Key_Backspace) || m_context.studio().viewport().isDragging()) {
            return false;
        }
        if (event->type() == QEvent::KeyPress) {
            removeSelected();
        }
        event->accept();
        return true;
    }

private:
    struct Grip {
        PlacedGuide guide;
        size_t point = 0;
    };

    std::vector<PlacedGuide> readyGuides() const {
        std::vector<PlacedGuide> guides = m_editor.guides();
        std::erase_if(guides, [this](const PlacedGuide& guide) {
            return !m_context.cache().isReady(m_context.studio().scene(), guide.object, {});
        });
        return guides;
    }

    std::optional<Grip> gripAt(QPointF position, const Projection& projection) const {
        const dvec2 pixel = toVector(position);
        double nearest = 7;
        std::optional<Grip> grip;
        for (const PlacedGuide& guide : readyGuides()) {
            const auto spots = spotsOf(m_context, projection, guide);
            for (size_t index = 0; index < spots.size(); ++index) {
                const auto& spot = spots[index];
                if (!spot || !spot->seen) {
                    continue;
                }
                // Each point answers for the line halfway to either neighbour.
                for (const size_t other : {index - std::min<size_t>(index, 1), std::min(index + 1, spots.size() - 1)}) {
                    const QPointF halfway = (spot->pixel + spots[other].value_or(*spot).pixel) / 2;
                    const double distance = distanceToSegment(pixel, toVector(spot->pixel), toVector(halfway));
                    if (distance < nearest) {
                        nearest = distance;
                        grip = {guide, index};
                    }
                }
            }
        }
        return grip;
    }

    PlacedGuide withSetReach(PlacedGuide placed) const {
        const PaintSurfaceRef surface = m_context.cache().surfaces()->of(m_context.studio().scene(), placed.object);
        placed.guide.reach = reachAt(m_context, m_context.studio().viewport().projection(), placed.object,
                                     surface->nearestTo(placed.guide.points[placed.guide.points.size() / 2]));
        return placed;
    }

    void applyReach() {
        m_reachTimer.stop();
        const std::vector<PlacedGuide> guides = m_editor.guides();
        if (m_selected && std::ranges::contains(guides, *m_selected)) {
            const PlacedGuide resized = withSetReach(*m_selected);
            m_editor.replace(std::exchange(m_selected, resized), resized);
        }
    }

    void removeSelected() {
        const std::vector<PlacedGuide> guides = m_editor.guides();
        if (m_selected && std::ranges::contains(guides, *m_selected)) {
            m_editor.replace(std::exchange(m_selected, std::nullopt), std::nullopt);
            emit changed();
        }
    }

    GuideEditor m_editor;
    std::optional<PlacedGuide> m_selected;
    double m_reach;
    QTimer m_reachTimer; ///< Runs while the reach is being changed.
};

} // namespace

std::unique_ptr<Tool> makeGuideTool(PaintContext& context) {
    return std::make_unique<GuideTool>(context);
}

} // namespace burin
