#include "ui/paint/paint_feature.h"

#include "core/paint/subdivide.h"
#include "ui/paint/lock_marks.h"
#include "ui/paint/paint_context.h"
#include "ui/paint/paint_tools.h"
#include "ui/studio/studio.h"

#include <QMenu>

namespace burin {
namespace {

void addPaintTools(PaintContext& context) {
    Studio& studio = context.studio();
    std::vector<std::unique_ptr<Tool>> tools;
    for (const BrushKind kind :
         {BrushKind::Comb, BrushKind::Axis, BrushKind::Smooth, BrushKind::Rotate, BrushKind::Restore}) {
        tools.push_back(makeBrushTool(context, kind));
    }
    tools.push_back(makeFillTool(context));
    tools.push_back(makeGuideTool(context));
    for (const BrushKind kind : {BrushKind::Material, BrushKind::Tone, BrushKind::Mask, BrushKind::Lock}) {
        tools.push_back(makeBrushTool(context, kind));
    }
    tools.push_back(makePenTool(context));
    tools.push_back(makeLineWeightTool(context));
    QMenu* menu = studio.actions().menu("Paint/Tool", 100);
    for (std::unique_ptr<Tool>& tool : tools) {
        menu->addAction(studio.actions().find("tool." + studio.tools().add(std::move(tool)).info().id));
    }
}

void addBrushToggle(PaintContext& context, const ActionSpec& spec, const std::function<bool&(Brush&)>& access) {
    PaintSettings& settings = context.settings();
    const auto isOn = [&settings, access] {
        Brush brush = settings.values().brush;
        return access(brush);
    };
    QAction* action = context.studio().actions().addToggle(spec, isOn(), [&settings, access](bool on) {
        settings.change([&](PaintSettings::Values& values) { access(values.brush) = on; });
    });
    QObject::connect(&settings, &PaintSettings::changed, action, [action, isOn] { action->setChecked(isOn()); });
}

void addBrushCommands(PaintContext& context) {
    ActionRegistry& actions = context.studio().actions();
    const auto resize = [&context](double factor) {
        return [&context, factor] {
            context.settings().change([&](PaintSettings::Values& values) {
                const double radius = values.brush.radius * factor;
                values.brush.radius = factor > 1 ? std::ceil(radius - 1e-9) : std::round(radius);
            });
        };
    };
    actions.add({"paint.smaller", "Smaller", "Paint/Brush", 110, Qt::Key_BracketLeft}, resize(1 / 1.2));
    actions.add({"paint.larger", "Larger", "Paint/Brush", 120, Qt::Key_BracketRight}, resize(1.2));
    addBrushToggle(context, {"paint.pressureSize", "Pressure Sets Radius", "Paint/Brush", 200},
                   [](Brush& brush) -> bool& { return brush.pressureSize; });
    addBrushToggle(context, {"paint.pressureStrength", "Pressure Sets Strength", "Paint/Brush", 210},
                   [](Brush& brush) -> bool& { return brush.pressureStrength; });
    addBrushToggle(context,
                   {.id = "paint.frontOnly",
                    .text = "Front Faces Only",
                    .menu = "Paint/Brush",
                    .order = 300,
                    .help = "Leaves alone what faces away. Turn it off to paint all round a finger at once."},
                   [](Brush& brush) -> bool& { return brush.frontOnly; });
    addBrushToggle(context,
                   {.id = "paint.stopAtSeams",
                    .text = "Stop at Seams",
                    .menu = "Paint/Brush",
                    .order = 310,
                    .help = "Does not cross edges on which the directions jump, such as the border of a fill."},
                   [](Brush& brush) -> bool& { return brush.stopsAtSeams; });
}

void addSymmetryCommands(PaintContext& context) {
    PaintSettings& settings = context.settings();
    QAction* toggle = context.studio().actions().addToggle(
        {"paint.symmetry", "&Symmetry", "Paint", 200, Qt::Key_X, "symmetry", "Mirrors strokes, fills and guides."},
        false, [&settings](bool) { settings.toggleSymmetry(); });
    QObject::connect(&settings, &PaintSettings::changed, toggle,
                     [&settings, toggle] { toggle->setChecked(mirrorsAny(settings.values().brush.symmetry)); });
    for (int axis = 0; axis < 3; ++axis) {
        const QString name(QChar('X' + axis));
        addBrushToggle(context, {"paint.symmetry" + name, "Mirror in " + name, "Paint", 210 + axis},
                       [axis](Brush& brush) -> bool& { return brush.symmetry[axis]; });
    }
}

void subdivideUnder(PaintContext& context, const std::vector<Dab>& dabs) {
    const auto work = [dabs, before = context.studio().scene()](Scene& scene, const Progress& progress) {
        for (const Dab& dab : dabs) {
            const Id id = before.nodes.at(dab.object).mesh;
            const Mesh& mesh = *before.meshes.at(id).mesh;
            if (scene.meshes.contains(id)) {
                subdivideFor(scene.meshes.at(id), interpolate(mesh, mesh.positions, dab.point), dab.brushFromMesh,
                             subdivisionBudget / dabs.size(), progress);
            }
        }
    };
    const auto tell = [&studio = context.studio(), before = triangleCount(context.studio().scene())] {
        if (const size_t count = triangleCount(studio.scene()); count > before) {
            studio.notify("Added " + QLocale(QLocale::English).toString(qulonglong(count - before)) + " triangles.");
        }
    };
    context.jobs().add({"Subdivide", "Subdividing", work, tell});
}

/// Works from the middle of the picture or, if nothing is there, from the surface nearest to it.
void subdivideInView(PaintContext& context) {
    constexpr int probes = 2000;
    constexpr double goldenAngle = 2.39996;
    const PaintView view = context.view(context.studio().viewport().projection());
    const std::vector<Id> selected = context.studio().selection().objects();
    for (int probe = 0; probe < probes; ++probe) {
        const dvec2 outward(std::cos(probe * goldenAngle), std::sin(probe * goldenAngle));
        const dvec2 pixel = view.size * (0.5 + outward * 0.5 * std::sqrt(double(probe) / probes));
        const std::optional<RayHit> hit = view.pick(pixel);
        if (hit && (selected.empty() || std::ranges::contains(selected, hit->object))) {
            const Brush brush = context.settings().brush(BrushKind::Comb);
            subdivideUnder(context,
                           context.cache().withImages(view.scene, view.dabAt(*hit, {pixel}, brush), brush.symmetry));
            return;
        }
    }
    context.studio().notify("Select an object, and bring it into view, to subdivide it.");
}

} // namespace

void installPaint(Studio& studio) {
    auto& context = *new PaintContext(studio);
    addPaintTools(context);
    addBrushCommands(context);
    addSymmetryCommands(context);
    installLockMarks(context);
    studio.actions().add(
        {.id = "paint.subdivide",
         .text = "Sub&divide for the Brush",
         .menu = "Paint",
         .order = 300,
         .help = "Adds triangles all over the selected object. Brushes do not need it, but other programs may."},
        [&context] { subdivideInView(context); });
}

} // namespace burin
