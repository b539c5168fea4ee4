#include "ui/editor/repeat_dialog.h"

#include "core/editing/sliding.h"
#include "ui/editor/object_commands.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/viewport/preview_dialog.h"

namespace burin {

void askToRepeat(Studio& studio, const std::vector<Id>& nodes, Repetition::Shape shape) {
    const bool isRow = shape == Repetition::Shape::Row;
    const dvec3 size = loadOf(studio.scene(), studio.pose(), nodes).size;
    const double width = size.x > 0 ? size.x : 1;
    Repetition how{shape, isRow ? 3 : 6, {width * 1.2, 0, 0}, width * 1.1 + size.z / 2};
    const auto repeat = [&](Scene& scene) { return repeatNodes(scene, studio.view().moment(), nodes, how); };

    PreviewDialog dialog(studio.viewport(), studio.document(), isRow ? "Repeat in a Row" : "Repeat in a Ring", "Repeat",
                         repeat);
    const auto add = [&dialog]<class Value>(const Param& row, Value& value) {
        ParamEditor* editor = makeParamEditor(row);
        editor->setValue(row.defaultValue);
        QObject::connect(editor, &ParamEditor::edited, &dialog, [&dialog, &value](const ParamValue& edited) {
            value = Value(std::get<std::conditional_t<std::is_same_v<Value, int>, double, Value>>(edited));
            dialog.showPreview();
        });
        dialog.addRow(formRow(row.label, editor, row.help));
    };
    const auto length = [width](const QString& key, double value, double least, const QString& label,
                                const QString& help) {
        return param::number("repeat." + key, value, least * 30 * width, 30 * width, label, help).in("m");
    };
    add(param::integer("repeat.count", how.count, 2, 50, "Count", "How many there are, with the original."), how.count);
    if (isRow) {
        add(length("sideways", how.step.x, -1, "Sideways", "From each to the next, towards its side."), how.step.x);
        add(length("upwards", 0, -1, "Upwards", "From each to the next, as on a stair."), how.step.y);
        add(length("forwards", 0, -1, "Forwards", "From each to the next, the way that it faces."), how.step.z);
    } else {
        add(length("radius", how.radius, -1, "Radius", "How far in front of the original the ring's middle lies."),
            how.radius);
        add(param::number("repeat.sweep", 360, -360, 360, "Arc", "Less than 360 leaves the ring open.").in("°"),
            how.sweep);
        add(param::toggle("repeat.turns", true, "Turn each", "Whether they all face the middle."), how.turns);
    }
    if (dialog.ask()) {
        editAndSelect(studio, isRow ? "Repeat in a row" : "Repeat in a ring", repeat);
    }
}

} // namespace burin
