#include "ui/editor/outliner_tree.h"

#include "core/editing/hierarchy.h"
#include "ui/editor/fixture_handles.h"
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

/// An empty scene lists nothing, not even its light, and so has room to say how to begin.
std::vector<Fixture> listedFixtures(const Scene& scene) {
    return scene.nodes.empty() && scene.views.empty() ? std::vector<Fixture>() : fixturesOf(scene);
}

class SwitchPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (index.data(switchIconRole).isNull()) {
            return;
        }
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
        m_fixtureRows.clear();
        m_folders = {};
        clear();
    });
    connect(&studio.document(), &Document::changed, this, &OutlinerTree::followScene);
    connect(&studio.selection(), &Selection::changed, this, &OutlinerTree::showSelection);
    connect(this, &QTreeWidget::expanded, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(this, &QTreeWidget::collapsed, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(header(), &QHeaderView::sectionResized, this, &OutlinerTree::fitIndentation, Qt::QueuedConnection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &OutlinerTree::takeSelection);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* row) {
        if (m_isSyncing) {
            return;
        }
        const QString name = row->text(NameColumn);
        if (row->parent() != nullptr && row->parent() == m_folders[1]) {
            m_studio.edit("Rename view", [&, index = row->parent()->indexOfChild(row)](Scene& scene) {
                renameView(scene, index, name);
            });
        } else {
            renameNode(m_studio, nodeOfRow(row), name);
        }
        showRows();
    });
}

QTreeWidgetItem* OutlinerTree::rowOf(Id node) const {
    const auto found = m_rows.find(node);
    return found != m_rows.end() ? found->second : nullptr;
}

QTreeWidgetItem* OutlinerTree::rowOf(Fixture fixture) const {
    for (const auto& [each, row] : m_fixtureRows) {
        if (each == fixture) {
            return row;
        }
    }
    return nullptr;
}

QTreeWidgetItem* OutlinerTree::activeRow() const {
    const Selection& selection = m_studio.selection();
    return selection.nodes().empty() && !selection.isEmpty() ? rowOf(selection.fixtures().back())
                                                             : rowOf(selection.active());
}

void OutlinerTree::listFixtures() {
    for (const Fixture& fixture : listedFixtures(m_studio.scene())) {
        const bool isView = fixture.kind == Fixture::Kind::View;
        QTreeWidgetItem*& folder = m_folders.at(size_t(fixture.kind));
        if (folder == nullptr) {
            folder = new QTreeWidgetItem(this, {isView ? "Views" : "Lights"});
            folder->setIcon(NameColumn, icon("group"));
            folder->setFlags(Qt::ItemIsEnabled);
            folder->setExpanded(m_isFolderOpen.at(size_t(fixture.kind)));
        }
        auto* row = new QTreeWidgetItem(folder);
        row->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | (isView ? Qt::ItemIsEditable : Qt::NoItemFlags));
        m_fixtureRows.emplace_back(fixture, row);
    }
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
    const bool hasSameFixtures = std::ranges::equal(m_fixtureRows, listedFixtures(m_studio.scene()), {},
                                                    [](const auto& entry) { return entry.first; });
    if (!hasSameFixtures || m_rows.size() != nodes.size() ||
        !std::ranges::equal(before.nodes, nodes, {}, place, place)) {
        rebuild();
        showSelection();
    } else if (!std::ranges::equal(before.nodes, nodes, {}, look, look)) {
        showRows();
    } else {
        showFixtureRows();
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
    for (size_t kind = 0; kind < m_folders.size(); ++kind) {
        if (const QTreeWidgetItem* folder = std::exchange(m_folders.at(kind), nullptr)) {
            m_isFolderOpen.at(kind) = folder->isExpanded();
        }
    }
    m_fixtureRows.clear();
    clear();
    listFixtures();
    showFixtureRows();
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
        if (nodeOfRow(topLevelItem(index)) != noId) {
            showRow(*topLevelItem(index), false, false);
        }
    }
    showFixtureRows();
}

void OutlinerTree::showFixtureRows() {
    const QScopedValueRollback syncing(m_isSyncing, true);
    for (const auto& [fixture, row] : m_fixtureRows) {
        row->setText(NameColumn, nameOfFixture(m_studio.scene(), fixture));
        if (const QString name = iconOfFixture(m_studio.scene(), fixture);
            row->data(NameColumn, switchIconRole) != name) {
            row->setData(NameColumn, switchIconRole, name);
            row->setIcon(NameColumn, icon(name));
        }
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
    const auto add = [&](const auto& thing) {
        if (const QTreeWidgetItem* row = rowOf(thing)) {
            rows.append({indexFromItem(row, NameColumn), indexFromItem(row, EyeColumn)});
        }
    };
    std::ranges::for_each(m_studio.selection().nodes(), add);
    std::ranges::for_each(m_studio.selection().fixtures(), add);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (QTreeWidgetItem* active = activeRow()) {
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
    std::vector<Fixture> fixtures;
    for (const auto& [fixture, row] : m_fixtureRows) {
        if (row->isSelected()) {
            fixtures.push_back(fixture);
        }
    }
    m_studio.selection().setFixtures(fixtures, nodes);
    if (!fixtures.empty()) {
        m_studio.inspector().showPage(InspectorPage::Object);
    }
}

void OutlinerTree::beginRenaming() {
    if (QTreeWidgetItem* row = activeRow()) {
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
    if (!std::ranges::contains(nodes, parent)) {
        m_studio.edit("Move in the hierarchy", [&](Scene& scene) { reparentNodes(scene, nodes, parent); });
    }
}

} // namespace burin
