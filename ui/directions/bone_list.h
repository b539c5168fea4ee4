#pragma once

#include "core/scene/mesh_asset.h"

#include <QWidget>

#include <set>

class QButtonGroup;
class QTreeWidget;

namespace burin {

class Studio;

/// The scene's bones with how each steers the lines. Its rows are selected in step with the bones in the viewport.
class BoneList : public QWidget {
    Q_OBJECT

public:
    explicit BoneList(Studio& studio);

    /// Only the bones that are not Along.
    const std::map<Id, BoneMode>& modes() const { return m_modes; }
    void setModes(std::map<Id, BoneMode> modes);

signals:
    void edited();

private:
    void listBones();
    void showState();
    void selectChosenRows();
    void giveMode(BoneMode mode);

    Studio& m_studio;
    QTreeWidget* m_tree;
    QButtonGroup* m_buttons;
    std::set<Id> m_joints;
    std::map<Id, BoneMode> m_modes;
    bool m_showing = false;
};

} // namespace burin
