#include "ui/paint/axis_picker.h"
#include "ui/paint/paint_tool.h"
#include "ui/paint/paint_tools.h"
#include "ui/paint/surface_marks.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

void startFill(PaintContext& context, const Dab& pressed, const Fill& fill) {
    const Scene& current = context.studio().scene();
    std::vector<Dab> dabs = context.cache().withImages(current, pressed, context.settings().values().brush.symmetry);
    // The images go first, so that the click itself decides where both fill the same.
    std::ranges::reverse(dabs);
    const auto work = [dabs, fill, current, surfaces = context.cache().surfaces()](Scene& scene,
                                                                                   const Progress& progress) {
        for (const Dab& dab : dabs) {
            const Id mesh = current.nodes.at(dab.object).mesh;
            const auto asset = scene.meshes.find(mesh);
            if (asset != scene.meshes.end() &&
                asset->second.mesh->triangles.size() == current.meshes.at(mesh).mesh->triangles.size()) {
                fillFrom(asset->second, *surfaces, dab, fill, progress);
            }
        }
    };
    context.jobs().add({"Fill", "Filling", work});
}

class FillDrag : public Drag {
public:
    FillDrag(PaintContext& context, QPointF start) : m_context(context), m_line(start, start) {}

    void move(const PointerInput& input) override { m_line.setP2(input.position); }

    void finish(const PointerInput& input) override {
        move(input);
        const PaintView view = m_context.view(input.projection);
        const std::optional<RayHit> hit = view.pick(toVector(m_line.p1()));
        if (!hit) {
            return;
        }
        PathSample sample{toVector(m_line.p1())};
        Fill fill = m_context.settings().values().fill;
        if (givesDirection()) {
            sample.heading = glm::normalize(dvec2(m_line.dx(), m_line.dy()));
            fill.content = FillContent::Along;
        }
        startFill(m_context, view.dabAt(*hit, sample, m_context.settings().brush(BrushKind::Axis)), fill);
    }

    void paint(QPainter& painter, const Projection& /*projection*/) override {
        if (givesDirection()) {
            SurfaceMarks{.seen = {m_line}}.paint(painter, theme::accent, 2);
        }
        paintDot(painter, m_line.p1(), 4, theme::accent);
    }

    QString hint() const override { return "Release: fill | Drag: lines this way | Esc: cancel"; }

private:
    bool givesDirection() const {
        return m_line.length() > 10 && m_context.settings().values().fill.content == FillContent::Axis;
    }

    PaintContext& m_context;
    QLineF m_line;
};

class FillTool : public PaintTool {
public:
    explicit FillTool(PaintContext& context)
        : PaintTool(context,
                    {"fill", "Fill", "fill", Qt::Key_G, 250,
                     "Fills an object, a connected part, or a region between sharp edges.",
                     "Click: fill | Drag: fill with lines this way | Ctrl+click: pick the axis", Qt::CrossCursor}) {}

    QWidget* createOptionBar() override {
        using Values = PaintSettings::Values;
        auto* bar = new PaintOptionBar(m_context);
        bar->addChoice<FillExtent>(
            {"extent", "Extent", "A part is all that is connected; a region ends at sharp edges."},
            {"Object", "Part", "Region"}, [](Values& values) -> FillExtent& { return values.fill.extent; });
        bar->addChoice<FillContent>({"content", "Fill with", "What a click fills with."},
                                    {"Axis", "Baked", "Mask", "No mask"},
                                    [](Values& values) -> FillContent& { return values.fill.content; });
        QWidget* axis = addAxisPicker(*bar, m_context);
        QWidget* angle = bar->addNumber({"sharpAngle", "Sharp", "Edges that fold by more than this end a region."}, "°",
                                        1, 180, [](Values& values) -> double& { return values.fill.sharpAngle; });
        bar->addCheck({"hardSeam", "Hard seam", "Ends the fill exactly at its border, and leaves the rest as it is."},
                      [](Values& values) -> bool& { return values.fill.hardSeam; });
        bar->addSymmetry();
        bar->follow([axis, angle](const Values& values) {
            axis->setEnabled(values.fill.content == FillContent::Axis);
            angle->setEnabled(values.fill.extent == FillExtent::Region);
        });
        return bar;
    }

    void deactivate() override {
        m_preview = {};
        PaintTool::deactivate();
    }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button != Qt::LeftButton) {
            return nullptr;
        }
        if (m_context.isPickingAxis() || input.modifiers.testFlag(Qt::ControlModifier)) {
            return beginPickingAxis(input);
        }
        m_context.takeTargets(input);
        return std::make_unique<FillDrag>(m_context, input.position);
    }

    /// Outlines what a click would fill.
    void paint(QPainter& painter, const Projection& projection) override {
        const PaintView view = m_context.view(projection);
        const std::optional<PointerInput> pointer = resting();
        const std::optional<RayHit> hit = pointer ? view.pick(toVector(pointer->position)) : std::nullopt;
        if (!hit || !m_context.cache().isReady(view.scene, hit->object, {})) {
            return;
        }
        updatePreview(m_context.cache().surfaces()->of(view.scene, hit->object), hit->point.triangle);
        const SurfaceProjector projector(m_context, projection, hit->object);
        SurfaceMarks border;
        for (const uint32_t side : m_preview.border) {
            const auto at = [](uint32_t corner) { return SurfacePoint{corner / 3, mat3(1)[int(corner % 3)]}; };
            projector.trace(std::array{at(side), at(nextCorner(side))}, border);
        }
        border.paint(painter, theme::axisZ, 2.5);
    }

private:
    struct Preview {
        PaintSurfaceRef surface;
        Fill fill;
        std::vector<bool> filled;
        std::vector<uint32_t> border;
    };

    void updatePreview(const PaintSurfaceRef& surface, uint32_t triangle) {
        // Past these, hovering would stutter.
        constexpr size_t mostTriangles = 300'000;
        constexpr size_t mostSides = 3000;
        const Fill& fill = m_context.settings().values().fill;
        if (surface->mesh->triangles.size() > mostTriangles) {
            m_preview = {};
        } else if (m_preview.surface != surface || m_preview.fill != fill || !m_preview.filled[triangle]) {
            m_preview = {surface, fill, filledTriangles(*surface, triangle, fill)};
            const std::vector<uint32_t>& across = surface->adjacency.nextSide;
            for (uint32_t side = 0; side < across.size() && m_preview.border.size() < mostSides; ++side) {
                if (m_preview.filled[side / 3] && (across[side] == side || !m_preview.filled[across[side] / 3])) {
                    m_preview.border.push_back(side);
                }
            }
        }
    }

    Preview m_preview;
};

} // namespace

std::unique_ptr<Tool> makeFillTool(PaintContext& context) {
    return std::make_unique<FillTool>(context);
}

} // namespace burin
