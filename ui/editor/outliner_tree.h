#pragma once

#include "core/editing/fixtures.h"

#include <QTreeWidget>

namespace burin {

class Studio;

/// The scene's lights, views and nodes as rows, in step with the document and the selection.
class OutlinerTree : public QTreeWidget {
public:
    enum Column { NameColumn, LockColumn, EyeColumn };

    explicit OutlinerTree(Studio& studio);

    /// Shows only the nodes whose name has every word, and the groups around them.
    void setFilter(const QString& words);
    /// What was selected last.
    void beginRenaming();
    /// Null if there is none.
    QTreeWidgetItem* rowOf(Id node) const;
    QTreeWidgetItem* rowOf(Fixture fixture) const;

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
    void listFixtures();
    QTreeWidgetItem* activeRow() const;
    void fitIndentation();
    void showRows();
    void showFixtureRows();
    void showRow(QTreeWidgetItem& row, bool isInHidden, bool isInLocked);
    bool filterRow(QTreeWidgetItem& row, const QStringList& words);
    void showSelection();
    void takeSelection();
    /// Returns whether there is an eye or a lock at the place.
    bool flipSwitchAt(QPoint place);

    Studio& m_studio;
    std::map<Id, QTreeWidgetItem*> m_rows;
    std::vector<std::pair<Fixture, QTreeWidgetItem*>> m_fixtureRows;
    std::array<QTreeWidgetItem*, 2> m_folders{}; ///< Of the lights and of the views; null for none.
    std::array<bool, 2> m_isFolderOpen{true, false};
    QString m_filter;
    bool m_isSyncing = false;
};

} // namespace burin
