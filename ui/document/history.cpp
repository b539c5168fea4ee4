#include "ui/document/history.h"

#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QUndoView>

namespace burin {

void installHistory(Studio& studio) {
    QUndoStack& history = studio.document().history();
    QAction* undo = studio.actions().add({"edit.undo", "&Undo", "Edit", 100, QKeySequence::Undo, "undo"},
                                         [&history] { history.undo(); });
    // Without a desktop's theme Qt would choose Ctrl+Y, which only Windows users expect.
    const bool onWindows = QSysInfo::productType() == u"windows";
    const QKeySequence redoKeys = onWindows ? Qt::CTRL | Qt::Key_Y : Qt::CTRL | Qt::SHIFT | Qt::Key_Z;
    QAction* redo =
        studio.actions().add({"edit.redo", "&Redo", "Edit", 110, redoKeys, "redo"}, [&history] { history.redo(); });
    const auto refresh = [&history, undo, redo] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(("&Undo " + escapeMnemonic(history.undoText())).trimmed());
        redo->setText(("&Redo " + escapeMnemonic(history.redoText())).trimmed());
    };
    QObject::connect(&history, &QUndoStack::indexChanged, undo, refresh);
    refresh();

    auto* list = new QUndoView(&history);
    list->setEmptyLabel("Opened");
    list->setMinimumHeight(130);
    list->setFocusPolicy(Qt::NoFocus);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setStatusTip("Click: go back or forward to that step");
    studio.window().addDock({"history", "History", DockPlace::RightBottom, 500, false, Qt::CTRL | Qt::Key_H}, list);
}

} // namespace burin
