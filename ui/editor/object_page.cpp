#include "ui/editor/object_page.h"

#include "core/editing/node_sets.h"
#include "core/editing/prop_edits.h"
#include "core/props/props.h"
#include "ui/editor/object_commands.h"
#include "ui/editor/transform_fields.h"
#include "ui/params/param_form.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/text_fields.h"

#include <QFontDatabase>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace burin {
namespace {

QWidget* makeNameRow(Studio& studio) {
    auto* name = new QLineEdit;
    name->setObjectName("object.name");
    name->setAccessibleName("Name");
    releaseKeysOnEnter(*name);
    const auto show = [&studio, name] {
        const auto found = studio.scene().nodes.find(studio.selection().active());
        name->setProperty("node", studio.selection().active());
        name->setText(found != studio.scene().nodes.end() ? found->second.name : QString());
    };
    QObject::connect(&studio.document(), &Document::changed, name, [name, show] {
        if (!name->isModified()) {
            show();
        }
    });
    QObject::connect(&studio.selection(), &Selection::changed, name, show);
    QObject::connect(name, &QLineEdit::editingFinished, &studio, [&studio, name, show] {
        renameNode(studio, name->property("node").toUInt(), name->text());
        show();
    });
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->addWidget(name);
    return row;
}

/// A note with a button that triggers an action, as a section of its own.
QLabel* addOffer(Studio& studio, int order, const QString& button, const QString& action,
                 const std::function<bool()>& isRelevant) {
    QLabel* note = noteLabel({});
    auto* push = new QPushButton(button);
    push->setFocusPolicy(Qt::TabFocus);
    QObject::connect(push, &QPushButton::clicked, studio.actions().find(action), &QAction::trigger);
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(10, 0, 10, 8);
    layout->addWidget(note, 1);
    layout->addWidget(push);
    studio.inspector().addSection({InspectorPage::Object, {}, order, row, isRelevant});
    return note;
}

void addSharingNote(Studio& studio) {
    const auto users = [&studio] {
        const auto found = studio.scene().nodes.find(studio.selection().active());
        return found != studio.scene().nodes.end() ? usersOfMesh(studio.scene(), found->second.mesh).size() : 0;
    };
    QLabel* note = addOffer(studio, 300, "Make Single-User", "object.singleUser", [users] { return users() > 1; });
    const auto show = [note, users] { note->setText(QString("Shared by %1 objects.").arg(users())); };
    QObject::connect(&studio.document(), &Document::changed, note, show);
    QObject::connect(&studio.selection(), &Selection::changed, note, show);
}

/// Each once, without the foundry that Qt adds where several have it.
QStringList fontNames() {
    QStringList names = QFontDatabase::families().replaceInStrings(QRegularExpression(R"( \[.*\]$)"), {});
    names.removeDuplicates();
    return names;
}

void addPropForm(Studio& studio) {
    const auto activeProp = [&studio] { return propOf(studio.scene(), studio.selection().active()); };
    addOffer(studio, 350, "Edit Points", "tool.points", [activeProp] {
        return activeProp() != nullptr && pointRole(*activeProp()) != PointRole::None;
    })->setText("Points shape this prop.");

    const auto read = [&studio](const Scene& scene) -> const ParamSet* {
        const Prop* prop = propOf(scene, studio.selection().active());
        return prop != nullptr ? &prop->params : nullptr;
    };
    const auto write = [&studio](Scene& scene, const QString& key, const ParamValue& value) {
        const Id node = studio.selection().active();
        if (propOf(scene, node) != nullptr) {
            setPropValue(scene, scene.nodes.at(node).mesh, key, value);
        }
        if (key == paramRow("prop.font").key && !QFontDatabase::hasFamily(std::get<QString>(value))) {
            studio.warn(
                {QString("The font \"%1\" is not installed, so another stands in.").arg(std::get<QString>(value))});
        }
    };
    std::vector<Param> rows = rowsOf(ParamScope::Prop);
    std::ranges::find(rows, paramRow("prop.font").key, &Param::key)->choices = fontNames();
    auto* form = new ParamForm(rows);
    bindToDocument(*form, studio, {read, write});
    studio.inspector().addSection(
        {InspectorPage::Object, {}, 400, form, [activeProp] { return activeProp() != nullptr; }});
}

} // namespace

void installObjectPage(Studio& studio) {
    const auto hasSelection = [&studio] { return studio.selection().active() != noId; };
    studio.inspector().addSection({InspectorPage::Object, {}, 100, makeNameRow(studio), hasSelection});
    studio.inspector().addSection({InspectorPage::Object, "Transform", 200, makeTransformFields(studio), hasSelection});
    addSharingNote(studio);
    addPropForm(studio);
}

} // namespace burin
