#include "ui/directions/bone_list.h"

#include "core/direction/skeleton.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QButtonGroup>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace burin {
namespace {

/// In the order of BoneMode.
const QStringList boneModeNames{"Along", "Across", "Ignore"};

Id jointOfRow(const QTreeWidgetItem& row) {
    return row.data(0, Qt::UserRole).toUInt();
}

} // namespace

BoneList::BoneList(Studio& studio) : m_studio(studio), m_tree(new QTreeWidget), m_buttons(new QButtonGroup(this)) {
    m_tree->setObjectName("bones");
    m_tree->setColumnCount(2);
    m_tree->setHeaderLabels({"Bone", "Direction"});
    m_tree->setRootIsDecorated(false);
    m_tree->setUniformRowHeights(true);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_tree->setTextElideMode(Qt::ElideLeft);
    m_tree->setFixedHeight(210);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->header()->resizeSection(1, 76);

    const QStringList helps{"The direction runs along the selected bones, so lines ring them.",
                            "Lines run the length of the selected bones.",
                            "The selected bones leave the lines to their neighbours."};
    auto* buttons = new QHBoxLayout;
    for (int mode = 0; mode < boneModeNames.size(); ++mode) {
        auto* button = new QPushButton(boneModeNames[mode]);
        button->setToolTip(plainToolTip(boneModeNames[mode], helps[mode]));
        m_buttons->addButton(button, mode);
        buttons->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 6, 0);
    layout->setSpacing(3);
    layout->addWidget(m_tree);
    layout->addLayout(buttons);

    connect(m_buttons, &QButtonGroup::idClicked, this, [this](int mode) { giveMode(BoneMode(mode)); });
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &BoneList::selectChosenRows);
    connect(&studio.document(), &Document::changed, this, &BoneList::listBones);
    connect(&studio.selection(), &Selection::changed, this, &BoneList::showState);
}

void BoneList::setModes(std::map<Id, BoneMode> modes) {
    m_modes = std::move(modes);
    showState();
}

void BoneList::listBones() {
    const Scene& scene = m_studio.scene();
    const QScopedValueRollback showing(m_showing, true);
    const std::set<Id> joints = jointsOf(scene);
    if (std::exchange(m_joints, joints) != joints) {
        m_tree->clear();
        for (const Id joint : joints) {
            (new QTreeWidgetItem(m_tree))->setData(0, Qt::UserRole, joint);
        }
        showState();
    }
    for (int index = 0; index < m_tree->topLevelItemCount(); ++index) {
        QTreeWidgetItem& row = *m_tree->topLevelItem(index);
        row.setText(0, scene.nodes.at(jointOfRow(row)).name);
    }
}

void BoneList::showState() {
    const QScopedValueRollback showing(m_showing, true);
    for (int index = 0; index < m_tree->topLevelItemCount(); ++index) {
        QTreeWidgetItem& row = *m_tree->topLevelItem(index);
        const Id joint = jointOfRow(row);
        const bool overridden = m_modes.contains(joint);
        row.setText(1, boneModeNames[int(overridden ? m_modes.at(joint) : BoneMode::Along)]);
        row.setForeground(1, overridden ? theme::accent : theme::dimText);
        row.setSelected(m_studio.selection().contains(joint));
        if (joint == m_studio.selection().active() && !m_tree->hasFocus()) {
            m_tree->scrollToItem(&row);
        }
    }
    for (QAbstractButton* button : m_buttons->buttons()) {
        button->setEnabled(!m_tree->selectedItems().isEmpty());
    }
}

void BoneList::selectChosenRows() {
    if (m_showing) {
        return;
    }
    std::vector<Id> nodes = m_studio.selection().nodes();
    std::erase_if(nodes, [this](Id node) { return m_joints.contains(node); });
    for (const QTreeWidgetItem* row : m_tree->selectedItems()) {
        nodes.push_back(jointOfRow(*row));
    }
    m_studio.selection().set(nodes);
}

void BoneList::giveMode(BoneMode mode) {
    for (const QTreeWidgetItem* row : m_tree->selectedItems()) {
        m_modes[jointOfRow(*row)] = mode;
    }
    std::erase_if(m_modes, [](const auto& entry) { return entry.second == BoneMode::Along; });
    showState();
    emit edited();
}

} // namespace burin
