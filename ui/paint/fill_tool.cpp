#include "core/pipeline/model_tones.h"
#include "ui/materials/material_drop.h"
#include "ui/materials/material_edits.h"
#include "ui/paint/axis_picker.h"
#include "ui/paint/material_picker.h"
#include "ui/paint/paint_tool.h"
#include "ui/paint/paint_tools.h"
#include "ui/paint/surface_marks.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

/// For the history.
QString labelOf(const Fill& fill) {
    static const QStringList labels{
        "Fill with the axis", "Fill with baked lines", "Fill with the mask", "Clear the mask",
        "Fill with ",         "Take off material",     "Lock area",          "Unlock area",
        "Fill with lines"};
    return labels[int(fill.content)] + (fill.content == FillContent::Material ? fill.dressing.name : QString());
}

void startFill(PaintContext& context, const Dab& pressed, const Fill& fill) {
    const Scene& current = context.studio().scene();
    std::vector<Dab> dabs = context.cache().withImages(current, pressed, context.settings().values().brush.symmetry);
    // The images go first, so that the click itself decides where both fill the same.
    std::ranges::reverse(dabs);
    const auto work = [dabs, fill, current, surfaces = context.cache().surfaces()](Scene& scene,
                                                                                   const Progress& progress) {
        for (const Dab& dab : dabs) {
            if (const auto node = scene.nodes.find(dab.object);
                node != scene.nodes.end() && node->second.mesh != noId) {
                fillFrom(scene, *surfaces, *current.meshes.at(current.nodes.at(dab.object).mesh).mesh, dab, fill,
                         progress);
            }
        }
    };
    context.jobs().add({labelOf(fill), "Filling", work});
}

void fillWithDropped(PaintContext& context, const QMimeData& data, const PointerInput& input) {
    const PaintView view = context.view(input.projection);
    const std::optional<RayHit> hit = view.pick(toVector(input.position));
    const std::optional<QString> failure = failureOf([&] {
        const LibraryMaterial entry = droppedMaterial(data);
        Scene scene = view.scene;
        Fill fill = context.settings().values().fill;
        fill.content = FillContent::Material;
        fill.dressing = {.material = fittedToModel(entry.material, scene), .inked = context.settings().values().inked};
        fill.dressing.name = addMaterial(scene, entry.name, fill.dressing.material);
        if (hit) {
            startFill(context, view.dabAt(*hit, {toVector(input.position)}, {}), fill);
        }
    });
    if (failure) {
        context.studio().showError("Could not read the material", *failure);
    } else if (!hit) {
        context.studio().notify("Drop the material on an object that is not locked.");
    }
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
        if (fill.content == FillContent::Material) {
            fill.dressing = chosenDressing(m_context);
        }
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
        : PaintTool(context, {"fill", "Fill", "fill", Qt::Key_G, 250,
                              "Fills an object, a connected part, a region between sharp edges, or all of one colour.",
                              "Click: fill | Drag: fill with lines this way | Ctrl+click: pick the axis | Drop a "
                              "material: fill with it",
                              Qt::CrossCursor}) {
        context.studio().viewport().addDropHandler({
            .accepts =
                [this](const QMimeData& data) {
                    return m_context.studio().tools().active() == this && holdsMaterial(data);
                },
            .drop = [this](const QMimeData& data,
                           const PointerInput& input) { fillWithDropped(m_context, data, input); },
            .hover = [this](const QMimeData& /*data*/, const PointerInput& input) { hover(input); },
            .leave = [this] { leave(); },
        });
    }

    QWidget* createOptionBar() override {
        using Values = PaintSettings::Values;
        auto* bar = new PaintOptionBar(m_context);
        bar->addChoice<FillExtent>({"extent", "Extent",
                                    "A part is all that is connected; a region ends at sharp edges; a colour is "
                                    "wherever the model has the one that is clicked."},
                                   {"Object", "Part", "Region", "Colour"},
                                   [](Values& values) -> FillExtent& { return values.fill.extent; });
        bar->addChoice<FillContent>({"content", "Fill with", "What a click fills with."},
                                    {"Axis", "Baked", "Mask", "No mask", "Material", "No material", "Lock", "Unlock"},
                                    [](Values& values) -> FillContent& { return values.fill.content; });
        QWidget* axis = addAxisPicker(*bar, m_context);
        QWidget* material = addMaterialPicker(*bar, m_context);
        QWidget* angle = bar->addNumber({"sharpAngle", "Sharp", "Edges that fold by more than this end a region."}, "°",
                                        1, 180, [](Values& values) -> double& { return values.fill.sharpAngle; });
        QWidget* tolerance =
            bar->addNumber({"tolerance", "Tolerance", "How far a colour may differ from the one that is clicked."}, "%",
                           0.01, 1, [](Values& values) -> double& { return values.fill.tolerance; });
        QWidget* seam =
            bar->addCheck({"hardSeam", "Hard seam", "Without it, the fill fades in over half of the brush's radius."},
                          [](Values& values) -> bool& { return values.fill.hardSeam; });
        bar->addSymmetry();
        bar->follow([axis, material, angle, tolerance, seam](const Values& values) {
            axis->setVisible(values.fill.content == FillContent::Axis);
            material->setVisible(values.fill.content == FillContent::Material);
            angle->setVisible(values.fill.extent == FillExtent::Region);
            tolerance->setVisible(values.fill.extent == FillExtent::Color);
            seam->setVisible(values.fill.content < FillContent::Material);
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
        SurfaceMarks border;
        SurfaceProjector(m_context, projection, hit->object).traceSides(m_preview.border, border);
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
        // Past this, hovering would stutter.
        constexpr size_t mostTriangles = 300'000;
        const Fill& fill = m_context.settings().values().fill;
        if (surface->mesh->triangles.size() > mostTriangles || fill.extent == FillExtent::Color) {
            m_preview = {};
        } else if (m_preview.surface != surface || m_preview.fill != fill || !m_preview.filled[triangle]) {
            m_preview = {surface, fill, filledTriangles(*surface, triangle, fill)};
            const std::vector<uint32_t>& across = surface->adjacency.nextSide;
            for (uint32_t side = 0; side < across.size(); ++side) {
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
