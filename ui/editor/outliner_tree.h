#pragma once

#include "core/scene/scene.h"

#include <QTreeWidget>

namespace burin {

class Studio;

/// The scene's nodes as rows, in step with the document and the selection.
class OutlinerTree : public QTreeWidget {
public:
    enum Column { NameColumn, LockColumn, EyeColumn };

    explicit OutlinerTree(Studio& studio);

    /// Shows only the nodes whose name has every word, and the groups around them.
    void setFilter(const QString& words);
    void beginRenaming(Id node);
    /// Null if there is none.
    QTreeWidgetItem* rowOf(Id node) const;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyboardSearch(const QString& /*search*/) override {}
    QStringList mimeTypes() const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    void startDrag(Qt::DropActions actions) override;
    void dropEvent(QDropEvent* event) override;

private:
    void followScene(const Scene& before);
    void rebuild();
    void fitIndentation();
    void showRows();
    void showRow(QTreeWidgetItem& row, bool isInHidden, bool isInLocked);
    bool filterRow(QTreeWidgetItem& row, const QStringList& words);
    void showSelection();
    void takeSelection();
    /// Returns whether there is an eye or a lock at the place.
    bool flipSwitchAt(QPoint place);

    Studio& m_studio;
    std::map<Id, QTreeWidgetItem*> m_rows;
    QString m_filter;
    bool m_isSyncing = false;
};

} // namespace burin
