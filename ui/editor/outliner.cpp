#include "ui/editor/outliner.h"

#include "ui/editor/context_menu.h"
#include "ui/editor/outliner_tree.h"
#include "ui/studio/studio.h"
#include "ui/widgets/empty_note.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/text_fields.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace burin {
namespace {

void addOutlinerMenu(Studio& studio, OutlinerTree* tree) {
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(tree, &QWidget::customContextMenuRequested, tree,
                     [&studio, tree](QPoint at) { showContextMenu(studio, tree->viewport()->mapToGlobal(at)); });
}

} // namespace

void installOutliner(Studio& studio) {
    auto* tree = new OutlinerTree(studio);
    tree->setStatusTip("Drag onto a row: put inside | Double-click: rename | Right-click: more");
    addOutlinerMenu(studio, tree);
    addEmptyNote(*tree, "Press + to add a prop, or drop a model on the picture.");
    QLineEdit* filter = searchField("outlinerFilter");
    QObject::connect(&studio.document(), &Document::replaced, filter, &QLineEdit::clear);
    QObject::connect(filter, &QLineEdit::textChanged, tree, &OutlinerTree::setFilter);
    QToolButton* add = iconButton("plus", "Add");
    add->setMenu(studio.actions().menu("Add"));
    add->setPopupMode(QToolButton::InstantPopup);

    auto* dock = new QWidget;
    auto* layout = new QGridLayout(dock);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(filter, 0, 0);
    layout->addWidget(add, 0, 1);
    layout->addWidget(tree, 1, 0, 1, 2);
    studio.window().addDock({"outliner", "Outliner", DockPlace::LeftTop, 100}, dock);

    QAction* rename = studio.actions().add({"object.rename", "&Rename", "Object", 120, Qt::Key_F2}, [&studio, tree] {
        studio.window().showDock("outliner");
        tree->beginRenaming();
    });
    rename->setEnabled(false);
    QObject::connect(&studio.selection(), &Selection::changed, rename, [&studio, rename] {
        const std::vector<Fixture>& fixtures = studio.selection().fixtures();
        rename->setEnabled(studio.selection().active() != noId ||
                           (!fixtures.empty() && fixtures.back().kind == Fixture::Kind::View));
    });
}

} // namespace burin
