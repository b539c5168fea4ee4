#include "ui/editor/object_commands.h"

#include "core/editing/copying.h"
#include "core/editing/hierarchy.h"
#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/editing/resting.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

const QString lockedNote = "The selection is locked. Unlock it in the outliner.";

/// A command for nodes, lights and views alike.
void addSelectionCommand(Studio& studio, const ActionSpec& spec, const NodeCommand& run) {
    QAction* action = studio.actions().add(spec, [&studio, run] {
        const std::vector<Id> nodes = editableSelection(studio);
        nodes.empty() && studio.selection().fixtures().empty() ? studio.notify(lockedNote) : run(nodes);
    });
    action->setEnabled(false);
    QObject::connect(&studio.selection(), &Selection::changed, action,
                     [&studio, action] { action->setEnabled(!studio.selection().isEmpty()); });
}

void duplicateSelection(Studio& studio, std::vector<Id> nodes) {
    std::vector<Fixture> fixtures = studio.selection().fixtures();
    const auto duplicate = [&](Scene& scene) {
        nodes = duplicateNodes(scene, nodes);
        for (Fixture& fixture : fixtures) {
            fixture = duplicateFixture(scene, fixture);
        }
    };
    if (studio.edit("Duplicate", duplicate)) {
        studio.selection().setFixtures(fixtures, nodes);
        studio.tools().activate("move");
    }
}

void deleteSelection(Studio& studio, const std::vector<Id>& nodes) {
    const std::vector<Fixture> fixtures = studio.selection().fixtures();
    const size_t count = nodes.size() + fixtures.size();
    const QString what = count > 1       ? QString("%1 objects").arg(count)
                         : nodes.empty() ? nameOfFixture(studio.scene(), fixtures.front())
                                         : studio.scene().nodes.at(nodes.front()).name;
    const auto remove = [&](Scene& scene) {
        deleteNodes(scene, nodes);
        deleteFixtures(scene, fixtures);
    };
    if (studio.edit("Delete", remove)) {
        studio.notify("Deleted " + what);
    }
}

void dropSelection(Studio& studio, const std::vector<Id>& nodes) {
    const auto apply = [&studio, before = studio.scene().nodes](const Scene& dropped) {
        studio.edit("Drop onto surface", [&](Scene& scene) {
            for (const auto& [id, node] : dropped.nodes) {
                // What was edited in the meantime stays as it is.
                if (scene.nodes.contains(id) && scene.nodes.at(id) == before.at(id)) {
                    setTransformAndKeys(scene, id, node.transform);
                }
            }
        });
    };
    studio.tasks().run(
        {"Dropping", "Could not drop the selection"},
        [scene = studio.scene(), moment = studio.view().moment(), nodes, apply](const Progress& progress) mutable {
            dropOntoSurface(scene, nodes, moment, progress);
            return [apply, scene] { apply(scene); };
        });
}

void addCopyCommands(Studio& studio) {
    addSelectionCommand(studio,
                        {"object.duplicate", "&Duplicate", "Object", 100, Qt::CTRL | Qt::Key_D, "duplicate",
                         "Copies the selection in place. Copies share their meshes."},
                        [&studio](const std::vector<Id>& nodes) { duplicateSelection(studio, nodes); });
    addNodeCommand(studio,
                   {"object.singleUser",
                    "Make &Single-User",
                    "Object",
                    110,
                    {},
                    {},
                    "Gives each selected object a mesh of its own, to reshape or paint by itself."},
                   [&studio](const std::vector<Id>& nodes) {
                       const std::set<Id> all = withDescendants(studio.scene(), nodes);
                       studio.edit("Make single-user",
                                   [&](Scene& scene) { makeSingleUser(scene, {all.begin(), all.end()}); });
                   });
    addSelectionCommand(studio,
                        {"object.delete", "De&lete", "Object", 190, Qt::Key_Delete, "delete",
                         "Deletes the selection and all that is in it."},
                        [&studio](const std::vector<Id>& nodes) { deleteSelection(studio, nodes); });
}

void ungroupSelection(Studio& studio, const std::vector<Id>& nodes) {
    if (std::ranges::none_of(nodes, [&](Id node) { return isPlainGroup(studio.scene(), node); })) {
        studio.notify("Select a group to ungroup. Bones and groups that a clip moves stay as they are.");
        return;
    }
    editAndSelect(studio, "Ungroup", [&](Scene& scene) { return ungroupNodes(scene, nodes); });
}

void addGroupCommands(Studio& studio) {
    addNodeCommand(studio,
                   {"object.group", "&Group", "Object", 200, Qt::CTRL | Qt::Key_G, "group",
                    "Puts the selection into a new group."},
                   [&studio](const std::vector<Id>& nodes) {
                       editAndSelect(studio, "Group",
                                     [&](Scene& scene) { return std::vector{groupNodes(scene, nodes)}; });
                   });
    addNodeCommand(studio,
                   {"object.ungroup",
                    "&Ungroup",
                    "Object",
                    210,
                    Qt::CTRL | Qt::SHIFT | Qt::Key_G,
                    {},
                    "Dissolves the selected groups, and leaves their content where it is."},
                   [&studio](const std::vector<Id>& nodes) { ungroupSelection(studio, nodes); });
    addNodeCommand(studio,
                   {"object.unparent",
                    "&Take Out of Group",
                    "Object",
                    220,
                    Qt::SHIFT | Qt::Key_P,
                    {},
                    "Moves the selection to the top of the hierarchy."},
                   [&studio](const std::vector<Id>& nodes) {
                       studio.edit("Take out of group", [&](Scene& scene) { reparentNodes(scene, nodes, noId); });
                   });
    const ActionSpec parent{"select.parent",
                            "Select &Parent",
                            "Edit",
                            220,
                            Qt::SHIFT | Qt::Key_Q,
                            {},
                            "Selects the group that holds the selection."};
    enableWithNodes(studio, studio.actions().add(parent, [&studio] {
        std::vector<Id> nodes = studio.selection().nodes();
        for (Id& node : nodes) {
            const Id above = studio.scene().nodes.at(node).parent;
            node = above != noId ? above : node;
        }
        studio.selection().set(nodes);
    }));
}

/// Flips a switch of the active node, and makes the other selected ones agree.
void flipSelected(Studio& studio, bool Node::* flag, const QString& toOn, const QString& toOff) {
    const bool on = !(studio.scene().nodes.at(studio.selection().active()).*flag);
    studio.edit(on ? toOn : toOff, [&](Scene& scene) {
        for (const Id node : studio.selection().nodes()) {
            scene.nodes.at(node).*flag = on;
        }
    });
}

void addSwitchCommands(Studio& studio) {
    ActionRegistry& actions = studio.actions();
    enableWithNodes(studio, actions.add({"object.hide", "&Hide or Show", "Object", 300, Qt::Key_H, "eye"},
                                        [&studio] { flipSelected(studio, &Node::visible, "Show", "Hide"); }));
    actions.add({"object.showAll", "Show &All", "Object", 310, Qt::SHIFT | Qt::Key_H}, [&studio] {
        studio.edit("Show all", [](Scene& scene) {
            for (auto& [id, node] : scene.nodes) {
                node.visible = true;
            }
        });
    });
    enableWithNodes(studio, actions.add({"object.lock", "Loc&k or Unlock", "Object", 320, Qt::CTRL | Qt::Key_L, "lock",
                                         "What is locked cannot be picked, moved or deleted."},
                                        [&studio] { flipSelected(studio, &Node::locked, "Lock", "Unlock"); }));
}

} // namespace

std::vector<Id> editableSelection(Studio& studio) {
    std::vector<Id> nodes = studio.selection().nodes();
    std::erase_if(nodes, [&studio](Id node) { return isLocked(studio.scene(), node); });
    return topmostNodes(studio.scene(), nodes);
}

bool editAndSelect(Studio& studio, const QString& label, const std::function<std::vector<Id>(Scene&)>& change) {
    std::vector<Id> nodes;
    const bool done = studio.edit(label, [&](Scene& scene) { nodes = change(scene); });
    if (done) {
        studio.selection().set(nodes);
    }
    return done;
}

void enableWithNodes(Studio& studio, QAction* action) {
    const auto follow = [&studio, action] { action->setEnabled(!studio.selection().nodes().empty()); };
    QObject::connect(&studio.selection(), &Selection::changed, action, follow);
    follow();
}

void addNodeCommand(Studio& studio, const ActionSpec& spec, const NodeCommand& run) {
    enableWithNodes(studio, studio.actions().add(spec, [&studio, run] {
        const std::vector<Id> nodes = editableSelection(studio);
        nodes.empty() ? studio.notify(lockedNote) : run(nodes);
    }));
}

void bringIntoSight(Studio& studio, const std::vector<Id>& nodes) {
    const Bounds bounds = boundsOfNodes(studio.scene(), studio.pose(), nodes);
    const Projection projection = studio.viewport().projection();
    const auto isInSight = [&](dvec3 point) {
        return QRectF(studio.viewport().rect()).contains(projection.toPixel(point).value_or(QPointF(-1, -1)));
    };
    const dvec3 foot(bounds.center().x, bounds.min.y, bounds.center().z);
    if (!bounds.empty() && !isInSight(bounds.center()) && !isInSight(foot)) {
        studio.actions().find("view.frameAll")->trigger();
    }
}

void fitToScene(Studio& studio, const std::vector<Id>& nodes) {
    studio.edit("Fit to scene", [&](Scene& scene) {
        for (const Id node : topmostNodes(scene, nodes)) {
            resizeInPlace(scene, studio.pose(), node, factorToFit(studio.scene(), studio.pose(), node, nodes));
        }
    });
}

void renameNode(Studio& studio, Id node, const QString& name) {
    if (studio.scene().nodes.contains(node) && !name.trimmed().isEmpty()) {
        studio.edit("Rename", [&](Scene& scene) { scene.nodes.at(node).name = name.trimmed(); });
    }
}

void installObjectCommands(Studio& studio) {
    addCopyCommands(studio);
    addGroupCommands(studio);
    addSwitchCommands(studio);
    addNodeCommand(studio,
                   {"object.drop", "Drop &onto Surface", "Object", 400, Qt::Key_End, "drop",
                    "Lets the selection fall onto what is below it, or onto the ground."},
                   [&studio](const std::vector<Id>& nodes) { dropSelection(studio, nodes); });
}

} // namespace burin
