#include "ui/editor/arrange_commands.h"

#include "core/editing/arranging.h"
#include "core/editing/pieces.h"
#include "ui/editor/object_commands.h"
#include "ui/editor/repeat_dialog.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

namespace burin {
namespace {

using Arrangement = std::function<void(Scene&, const std::vector<Id>& nodes)>;

void addArrangement(Studio& studio, const ActionSpec& spec, const QString& label, size_t least,
                    const Arrangement& arrange) {
    addNodeCommand(studio, spec, [&studio, label, least, arrange](const std::vector<Id>& nodes) {
        if (nodes.size() < least) {
            studio.notify(QString("Select at least %1 objects. Shift+click adds one.").arg(least));
        } else {
            studio.edit(label, [&](Scene& scene) { arrange(scene, nodes); });
        }
    });
}

void addAxisCommands(Studio& studio, int axis, const QString& across, const QStringList& sides) {
    const QChar letter('x' + axis);
    const QString text = QString("%1 (%2)").arg(across).arg(letter.toUpper());
    addArrangement(
        studio, {"object.mirror." + QString(letter), text, "Object/Mirror", 510}, "Mirror", 1,
        [&studio, axis](Scene& scene, const auto& nodes) { mirrorNodes(scene, studio.pose(), nodes, axis); });
    for (int side = 0; side < 3; ++side) {
        const ActionSpec spec{"object.align." + sides[side].toLower().section(' ', -1),
                              sides[side],
                              "Object/Align",
                              520 + 100 * axis,
                              {},
                              {},
                              "Lines the selection up with what was selected last."};
        addArrangement(studio, spec, "Align", 2, [&studio, axis, side](Scene& scene, const auto& nodes) {
            alignNodes(scene, studio.pose(), nodes, axis, side / 2.0);
        });
    }
    addArrangement(
        studio, {"object.spread." + QString(letter), text, "Object/Space Evenly", 530}, "Space evenly", 3,
        [&studio, axis](Scene& scene, const auto& nodes) { spreadNodes(scene, studio.pose(), nodes, axis); });
}

void addTipCommand(Studio& studio, const QString& way, dvec3 axis) {
    const ActionSpec spec{"object.tip." + way,
                          capitalized(way),
                          "Object/Tip Over",
                          405,
                          {},
                          {},
                          "Turns a model that lies on its side by a quarter, and keeps it on its surface."};
    addArrangement(studio, spec, "Tip over", 1, [&studio, axis](Scene& scene, const std::vector<Id>& nodes) {
        for (const Id node : nodes) {
            tipOver(scene, studio.view().moment(), node, axis);
        }
    });
}

} // namespace

void installArrangeCommands(Studio& studio) {
    addNodeCommand(studio,
                   {"object.fit",
                    "&Fit to Scene",
                    "Object",
                    402,
                    {},
                    {},
                    "Makes the selection as large as a person would be here."},
                   [&studio](const std::vector<Id>& nodes) { fitToScene(studio, nodes); });
    addTipCommand(studio, "backwards", {-1, 0, 0});
    addTipCommand(studio, "forwards", {1, 0, 0});
    addTipCommand(studio, "sideways", {0, 0, 1});
    addAxisCommands(studio, 0, "Left to Right", {"Left", "Middle in X", "Right"});
    addAxisCommands(studio, 1, "Bottom to Top", {"Bottom", "Middle in Y", "Top"});
    addAxisCommands(studio, 2, "Back to Front", {"Back", "Middle in Z", "Front"});
    for (const auto& [name, shape] : {std::pair("Row", Repetition::Shape::Row), {"Ring", Repetition::Shape::Ring}}) {
        addNodeCommand(
            studio, {"object.repeat." + QString(name).toLower(), QString("Repeat in a %1…").arg(name), "Object", 540},
            [&studio, shape = shape](const std::vector<Id>& nodes) { askToRepeat(studio, nodes, shape); });
    }
}

} // namespace burin
