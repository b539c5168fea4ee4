#include "ui/editor/outliner_tree.h"

#include "core/editing/hierarchy.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QDrag>
#include <QDropEvent>
#include <QHeaderView>
#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace burin {
namespace {

constexpr int nodeRole = Qt::UserRole;
/// On a switch: the name of its icon, and whether that is faint.
constexpr int switchIconRole = Qt::UserRole + 1;
constexpr int faintRole = Qt::UserRole + 2;

Id nodeOfRow(const QTreeWidgetItem* row) {
    return row != nullptr ? row->data(0, nodeRole).toUInt() : noId;
}

int openLevelsBelow(const QTreeWidgetItem& row) {
    int levels = 0;
    for (int index = 0; index < row.childCount(); ++index) {
        const QTreeWidgetItem& child = *row.child(index);
        levels = std::max(levels, 1 + (child.isExpanded() ? openLevelsBelow(child) : 0));
    }
    return levels;
}

class SwitchPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        QRect box(0, 0, 14, 14);
        box.moveCenter(option.rect.center());
        painter->setOpacity(index.data(faintRole).toBool() ? 0.4 : 1);
        icon(index.data(switchIconRole).toString()).paint(painter, box);
        painter->setOpacity(1);
    }
    QWidget* createEditor(QWidget*, const QStyleOptionViewItem&, const QModelIndex&) const override { return nullptr; }
};

} // namespace

OutlinerTree::OutlinerTree(Studio& studio) : m_studio(studio) {
    setObjectName("outlinerTree");
    setColumnCount(3);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIconSize({14, 14});
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    setDragDropMode(DragDrop);
    setDefaultDropAction(Qt::MoveAction);
    setAutoExpandDelay(700);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(20);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    for (const int column : {LockColumn, EyeColumn}) {
        header()->resizeSection(column, 20);
        setItemDelegateForColumn(column, new SwitchPainter(this));
    }

    connect(&studio.document(), &Document::replaced, this, [this] {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_rows.clear();
        clear();
    });
    connect(&studio.document(), &Document::changed, this, &OutlinerTree::followScene);
    connect(&studio.selection(), &Selection::changed, this, &OutlinerTree::showSelection);
    connect(this, &QTreeWidget::expanded, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(this, &QTreeWidget::collapsed, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(header(), &QHeaderView::sectionResized, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &OutlinerTree::takeSelection);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row) {
        if (!m_isSyncing) {
            renameNode(m_studio, nodeOfRow(row), row->text(NameColumn));
            showRows();
        }
    });
}

QTreeWidgetItem* OutlinerTree::rowOf(Id node) const {
    const auto found = m_rows.find(node);
    return found != m_rows.end() ? found->second : nullptr;
}

/// A rig is many levels deep, and would push its names out of sight.
void OutlinerTree::fitIndentation() {
    constexpr int roomForName = 95;
    const int levels = std::max(openLevelsBelow(*invisibleRootItem()), 1);
    setIndentation(std::clamp((columnWidth(NameColumn) - roomForName) / levels, 4, 13));
}

void OutlinerTree::followScene(const Scene& before) {
    const std::map<Id, Node>& nodes = m_studio.scene().nodes;
    const auto place = [](const auto& entry) { return std::pair(entry.first, entry.second.parent); };
    const auto look = [](const auto& entry) {
        return std::tie(entry.second.name, entry.second.visible, entry.second.locked);
    };
    if (m_rows.size() != nodes.size() || !std::ranges::equal(before.nodes, nodes, {}, place, place)) {
        rebuild();
        showSelection();
    } else if (!std::ranges::equal(before.nodes, nodes, {}, look, look)) {
        showRows();
    }
}

void OutlinerTree::rebuild() {
    const QScopedValueRollback syncing(m_isSyncing, true);
    const Scene& scene = m_studio.scene();
    const int scrolled = verticalScrollBar()->value();
    std::vector<Id> open;
    for (const auto& [id, row] : std::exchange(m_rows, {})) {
        if (row->isExpanded() && scene.nodes.contains(id)) {
            open.push_back(id);
        }
    }
    clear();
    const QIcon groupIcon = icon("group");
    const QIcon objectIcon = icon("object");
    for (const auto& [id, node] : scene.nodes) {
        QTreeWidgetItem* row = m_rows[id] = new QTreeWidgetItem;
        row->setData(0, nodeRole, id);
        row->setFlags(row->flags() | Qt::ItemIsEditable);
        row->setIcon(NameColumn, node.mesh != noId ? objectIcon : groupIcon);
    }
    const QIcon boneIcon = icon("bone");
    for (const auto& [id, skin] : scene.skins) {
        for (const Id joint : skin.joints) {
            if (QTreeWidgetItem* row = rowOf(joint)) {
                row->setIcon(NameColumn, boneIcon);
            }
        }
    }
    QList<QTreeWidgetItem*> roots;
    for (const auto& [id, node] : scene.nodes) {
        node.parent == noId ? roots.append(m_rows.at(id)) : m_rows.at(node.parent)->addChild(m_rows.at(id));
    }
    // Before the rows are in the view, filling them in costs it nothing.
    for (QTreeWidgetItem* root : roots) {
        showRow(*root, false, false);
    }
    addTopLevelItems(roots);
    for (const Id node : open) {
        m_rows.at(node)->setExpanded(true);
    }
    setFilter(m_filter);
    fitIndentation();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void OutlinerTree::showRows() {
    const QScopedValueRollback syncing(m_isSyncing, true);
    for (int index = 0; index < topLevelItemCount(); ++index) {
        showRow(*topLevelItem(index), false, false);
    }
}

void OutlinerTree::showRow(QTreeWidgetItem& row, bool isInHidden, bool isInLocked) {
    const Node& node = m_studio.scene().nodes.at(nodeOfRow(&row));
    const bool hidden = isInHidden || !node.visible;
    const bool locked = isInLocked || node.locked;
    row.setText(NameColumn, node.name);
    row.setToolTip(NameColumn, plainToolTip(node.name));
    row.setData(NameColumn, Qt::ForegroundRole, hidden ? QVariant(theme::disabledText) : QVariant());
    row.setData(EyeColumn, switchIconRole, node.visible ? "eye" : "eye-closed");
    row.setData(EyeColumn, faintRole, node.visible);
    row.setData(LockColumn, switchIconRole, locked ? "lock" : "unlocked");
    row.setData(LockColumn, faintRole, !node.locked);
    for (int index = 0; index < row.childCount(); ++index) {
        showRow(*row.child(index), hidden, locked);
    }
}

void OutlinerTree::setFilter(const QString& words) {
    m_filter = words;
    for (int index = 0; index < topLevelItemCount(); ++index) {
        filterRow(*topLevelItem(index), words.split(' ', Qt::SkipEmptyParts));
    }
}

bool OutlinerTree::filterRow(QTreeWidgetItem& row, const QStringList& words) {
    bool holdsMatch = false;
    for (int index = 0; index < row.childCount(); ++index) {
        holdsMatch = filterRow(*row.child(index), words) || holdsMatch;
    }
    if (holdsMatch && !words.isEmpty()) {
        row.setExpanded(true);
    }
    const bool shown = holdsMatch || std::ranges::all_of(words, [&row](const QString& word) {
                           return row.text(NameColumn).contains(word, Qt::CaseInsensitive);
                       });
    if (row.isHidden() == shown) {
        row.setHidden(!shown);
    }
    return shown;
}

void OutlinerTree::showSelection() {
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    QItemSelection rows;
    for (const Id node : m_studio.selection().nodes()) {
        if (const QTreeWidgetItem* row = rowOf(node)) {
            rows.append({indexFromItem(row, NameColumn), indexFromItem(row, EyeColumn)});
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (QTreeWidgetItem* active = rowOf(m_studio.selection().active())) {
        const QRect place = visualItemRect(active);
        const bool isInSight = place.isValid() && viewport()->rect().contains(place.center());
        setCurrentItem(active, NameColumn, QItemSelectionModel::NoUpdate);
        scrollToItem(active, isInSight ? EnsureVisible : PositionAtCenter);
    }
}

void OutlinerTree::takeSelection() {
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    std::vector<Id> nodes;
    for (const QTreeWidgetItem* row : selectedItems()) {
        nodes.push_back(nodeOfRow(row));
    }
    std::stable_partition(nodes.begin(), nodes.end(),
                          [current = nodeOfRow(currentItem())](Id node) { return node != current; });
    m_studio.selection().set(nodes);
}

void OutlinerTree::beginRenaming(Id node) {
    if (QTreeWidgetItem* row = rowOf(node)) {
        scrollToItem(row);
        editItem(row, NameColumn);
    }
}

bool OutlinerTree::flipSwitchAt(QPoint place) {
    const Id id = nodeOfRow(itemAt(place));
    const int column = columnAt(place.x());
    if (id == noId || column == NameColumn) {
        return false;
    }
    const Node& node = m_studio.scene().nodes.at(id);
    const QString label = column == EyeColumn ? (node.visible ? "Hide" : "Show") : (node.locked ? "Unlock" : "Lock");
    m_studio.edit(label, [&](Scene& scene) {
        bool& flag = column == EyeColumn ? scene.nodes.at(id).visible : scene.nodes.at(id).locked;
        flag = !flag;
    });
    return true;
}

void OutlinerTree::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !flipSwitchAt(event->pos())) {
        QTreeWidget::mousePressEvent(event);
    }
}

void OutlinerTree::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !flipSwitchAt(event->pos())) {
        QTreeWidget::mouseDoubleClickEvent(event);
    }
}

QStringList OutlinerTree::mimeTypes() const {
    return {"application/x-burin-selection"};
}

/// The view's own drag would remove the rows afterwards.
void OutlinerTree::startDrag(Qt::DropActions /*actions*/) {
    auto* data = new QMimeData;
    data->setData(mimeTypes().first(), "selection");
    auto* drag = new QDrag(this);
    drag->setMimeData(data);
    drag->exec(Qt::MoveAction);
}

void OutlinerTree::dropEvent(QDropEvent* event) {
    const QTreeWidgetItem* target = itemAt(event->position().toPoint());
    const bool isBetween = dropIndicatorPosition() == AboveItem || dropIndicatorPosition() == BelowItem;
    const Id parent = nodeOfRow(target != nullptr && isBetween ? target->parent() : target);
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    event->accept();
    const std::vector<Id> nodes = editableSelection(m_studio);
    if (std::ranges::count(nodes, parent) == 0) {
        m_studio.edit("Move in the hierarchy", [&](Scene& scene) { reparentNodes(scene, nodes, parent); });
    }
}

} // namespace burin
