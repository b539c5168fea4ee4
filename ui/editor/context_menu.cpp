#include "ui/editor/context_menu.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/picking/scene_picker.h"
#include "ui/animation/performance_page.h"
#include "ui/editor/fixture_handles.h"
#include "ui/studio/studio.h"

#include <QMenu>

namespace burin {
namespace {

/// Actions by their ids, submenus by their paths, and an empty text for a line.
QStringList entriesFor(const Selection& selection) {
    if (!selection.nodes().empty()) {
        return {"view.frame",
                "select.parent",
                "",
                "edit.cut",
                "edit.copy",
                "edit.paste",
                "object.duplicate",
                "object.rename",
                "object.delete",
                "",
                "object.drop",
                "object.fit",
                "Object/Tip Over",
                "Object/Mirror",
                "Object/Align",
                "Object/Space Evenly",
                "object.repeat.row",
                "object.repeat.ring",
                "",
                "object.group",
                "object.ungroup",
                "object.unparent",
                "object.hide",
                "object.lock"};
    }
    if (!selection.fixtures().empty()) {
        return {"views.look", "view.frame", "", "object.duplicate", "object.rename", "object.delete"};
    }
    return {"Add", "edit.paste", "", "view.frameAll", "select.all", "object.showAll"};
}

void selectForMenu(Studio& studio, const PointerInput& input) {
    Selection& selection = studio.selection();
    const Scene& scene = studio.scene();
    const std::optional<RayHit> hit = studio.picker().pick(input.ray);
    if (const std::optional<Fixture> fixture = fixtureAt(studio, input)) {
        selection.setFixtures({*fixture});
    } else if (!hit || isLocked(scene, hit->object) || isFixed(scene, hit->object)) {
        selection.clear();
    } else if (std::ranges::none_of(selection.nodes(), [&](Id node) { return isWithin(scene, hit->object, node); })) {
        selection.set({pieceOf(scene, hit->object)});
    }
}

class MenuClick : public Drag {
public:
    explicit MenuClick(Studio& studio) : m_studio(studio) {}

    void finish(const PointerInput& input) override {
        selectForMenu(m_studio, input);
        showContextMenu(m_studio, m_studio.viewport().mapToGlobal(input.position.toPoint()));
    }

private:
    Studio& m_studio;
};

} // namespace

void showContextMenu(Studio& studio, QPoint at) {
    auto* menu = new QMenu(&studio.window());
    menu->setObjectName("contextMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    // What is pasted or added from the menu belongs where the user clicked.
    Viewport& viewport = studio.viewport();
    viewport.holdPointer(*menu, viewport.mapFromGlobal(at));
    addClipMenu(studio, *menu);
    QStringList entries = entriesFor(studio.selection());
    if (!studio.selection().nodes().empty()) {
        entries << QString() << "Add";
    }
    for (const QString& entry : entries) {
        if (entry.isEmpty()) {
            menu->addSeparator();
        } else if (entry.front().isUpper()) {
            menu->addMenu(studio.actions().menu(entry));
        } else if (QAction* action = studio.actions().find(entry); action->isEnabled()) {
            menu->addAction(action);
        }
    }
    menu->popup(at);
}

void installContextMenu(Studio& studio) {
    studio.viewport().addPressHandler([&studio](const PointerInput& press) -> std::unique_ptr<Drag> {
        const bool isArranging =
            QStringList{"select", "move", "turn", "scale", "pose"}.contains(studio.tools().active()->info().id);
        return press.button == Qt::RightButton && isArranging ? std::make_unique<MenuClick>(studio) : nullptr;
    });
}

} // namespace burin
