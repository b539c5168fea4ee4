#include "ui/paint/axis_picker.h"
#include "ui/paint/brush_cursor.h"
#include "ui/paint/material_picker.h"
#include "ui/paint/paint_tool.h"
#include "ui/paint/paint_tools.h"
#include "ui/paint/stroke_drag.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"

#include <QToolButton>

namespace burin {
namespace {

ToolInfo infoOfBrush(BrushKind kind) {
    static const std::array<ToolInfo, 9> infos{{
        {"comb", "Comb", "comb", Qt::Key_B, 200, "Makes the lines follow the stroke.",
         "Drag: lines along | Ctrl+drag: lines across | Shift+drag: smooth"},
        {"axis", "Axis", "axis-brush", Qt::Key_A, 210, "Paints one direction, which the lines ring.",
         "Drag: paint the axis | Ctrl+click: pick it | Shift+drag: smooth"},
        {"smooth", "Smooth", "smooth", Qt::Key_S, 220, "Evens out kinks and swirls.", "Drag: smooth"},
        {"twist", "Rotate Lines", "twist", Qt::Key_T, 230, "Turns the lines by an angle.",
         "Drag: turn the lines | Ctrl+drag: turn them back | Shift+drag: smooth"},
        {"restore", "Restore", "restore", Qt::Key_U, 240, "Brings back the baked directions.",
         "Drag: restore | Shift+drag: smooth"},
        {"mask", "Mask", "mask", Qt::Key_M, 270, "Paints where the material lightens, darkens or inverts the tone.",
         "Drag: paint the mask | Ctrl+drag: erase it"},
        {"tone", "Tone", "tone-brush", Qt::Key_D, 265, "Darkens and lightens, whatever the material.",
         "Drag: darken or lighten | Ctrl+drag: the opposite | Shift+drag: erase"},
        {"material", "Material", "material-brush", Qt::Key_I, 262, "Paints a material on a part of an object.",
         "Drag: paint the material | Ctrl+drag: take it off"},
        {"lock", "Lock", "lock", Qt::Key_K, 280, "Locks an area against guides, brushes, fills and baking.",
         "Drag: lock | Ctrl+drag: unlock"},
    }};
    ToolInfo info = infos[size_t(kind)];
    info.hint += " | Right-drag: radius, strength";
    info.cursor = Qt::CrossCursor;
    return info;
}

/// For the history.
QString labelOf(const Brush& brush) {
    switch (brush.kind) {
    case BrushKind::Comb:
        return brush.inverted ? "Comb across" : "Comb";
    case BrushKind::Axis:
        return "Paint axis";
    case BrushKind::Mask:
        return brush.inverted ? "Erase mask" : "Paint mask";
    case BrushKind::Tone:
        return brush.toneAimedAt() == 0 ? "Erase tone" : (brush.toneAimedAt() < 0 ? "Darken" : "Lighten");
    case BrushKind::Material:
        return brush.inverted ? "Take off material" : "Paint " + brush.dressing.name;
    case BrushKind::Lock:
        return brush.inverted ? "Unlock area" : "Lock area";
    default:
        return infoOfBrush(brush.kind).name;
    }
}

class BrushTool : public PaintTool {
public:
    BrushTool(PaintContext& context, BrushKind kind) : PaintTool(context, infoOfBrush(kind)), m_kind(kind) {}

    QWidget* createOptionBar() override {
        using Values = PaintSettings::Values;
        auto* bar = new PaintOptionBar(m_context);
        if (m_kind == BrushKind::Axis) {
            addAxisPicker(*bar, m_context);
        } else if (m_kind == BrushKind::Rotate) {
            bar->addNumber({"angle", "Angle", "How far one stroke turns the lines, anticlockwise."}, "°", -90, 90,
                           [](Values& values) -> double& { return values.brush.angle; });
        } else if (m_kind == BrushKind::Tone) {
            bar->addChoice<ToneGoal>({"toneGoal", "Tone", "What a drag does."}, {"Darken", "Lighten", "Erase"},
                                     [](Values& values) -> ToneGoal& { return values.brush.toneGoal; });
        } else if (m_kind == BrushKind::Material) {
            addMaterialPicker(*bar, m_context);
        }
        bar->addNumber({"radius", "Radius", "In pixels of the screen."}, "px", PaintSettings::leastRadius,
                       PaintSettings::mostRadius, [](Values& values) -> double& { return values.brush.radius; });
        const Brush brush{.kind = m_kind};
        if (brush.turnsLines() || brush.shades()) {
            bar->addNumber({"strength", "Strength", "How far one stroke goes. Each brush has its own."}, "%", 0, 1,
                           [kind = m_kind](Values& values) -> double& { return values.strengths[size_t(kind)]; });
            bar->addNumber({"falloff", "Falloff", "The outer share of the radius over which the brush fades."}, "%", 0,
                           1, [](Values& values) -> double& { return values.brush.falloff; });
        }
        if (brush.turnsLines() && m_kind != BrushKind::Smooth) {
            bar->addSoftBorder();
        }
        bar->addNumber({"stabiliser", "Stabiliser", "Pulls the brush on a string, which steadies the stroke."}, "%", 0,
                       1, [](Values& values) -> double& { return values.brush.stabiliser; });
        bar->addSymmetry();
        QToolButton* more = iconButton("brush-options", "Pen pressure and limits");
        more->setMenu(m_context.studio().actions().menu("Paint/Brush"));
        more->setPopupMode(QToolButton::InstantPopup);
        bar->add(more);
        return bar;
    }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button == Qt::RightButton) {
            return beginBrushAdjustment(m_context, m_kind, input);
        }
        if (input.button != Qt::LeftButton) {
            return nullptr;
        }
        if (picksAxis(input)) {
            return beginPickingAxis(input);
        }
        Brush brush = brushFor(input);
        if (m_kind == BrushKind::Material) {
            brush.dressing = chosenDressing(m_context);
        }
        return beginStroke(m_context, brush, labelOf(brush), input);
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (const std::optional<PointerInput> pointer = resting(); pointer && !picksAxis(*pointer)) {
            paintBrushCursor(painter, m_context, projection, brushFor(*pointer), {toVector(pointer->position)});
        }
    }

private:
    bool picksAxis(const PointerInput& input) const {
        return m_context.isPickingAxis() ||
               (m_kind == BrushKind::Axis && input.modifiers.testFlag(Qt::ControlModifier));
    }

    Brush brushFor(const PointerInput& input) const {
        const bool shifted = input.modifiers.testFlag(Qt::ShiftModifier);
        Brush brush =
            m_context.settings().brush(shifted && Brush{.kind = m_kind}.turnsLines() ? BrushKind::Smooth : m_kind);
        if (shifted && m_kind == BrushKind::Tone) {
            brush.toneGoal = ToneGoal::Erase;
            brush.strength = 1;
        }
        brush.inverted = input.modifiers.testFlag(Qt::ControlModifier);
        return brush;
    }

    BrushKind m_kind;
};

} // namespace

std::unique_ptr<Tool> makeBrushTool(PaintContext& context, BrushKind kind) {
    return std::make_unique<BrushTool>(context, kind);
}

} // namespace burin
