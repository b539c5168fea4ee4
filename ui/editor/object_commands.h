#pragma once

#include "core/scene/id.h"
#include "ui/services/action_registry.h"

#include <QString>

#include <functional>
#include <vector>

namespace burin {

class Studio;
struct Scene;

/// The topmost selected nodes that are not locked.
std::vector<Id> editableSelection(Studio& studio);

/// One undo step, after which the nodes that it returns are selected. False if it failed.
bool editAndSelect(Studio& studio, const QString& label, const std::function<std::vector<Id>(Scene&)>& change);

using NodeCommand = std::function<void(const std::vector<Id>& nodes)>;

/// A command on the selected nodes that passes over locked ones.
void addNodeCommand(Studio& studio, const ActionSpec& spec, const NodeCommand& run);
void enableWithNodes(Studio& studio, QAction* action);

/// Frames everything if the nodes are out of sight.
void bringIntoSight(Studio& studio, const std::vector<Id>& nodes);
/// Scales each where it stands, to about the size of a person in the scene.
void fitToScene(Studio& studio, const std::vector<Id>& nodes);

/// Whatever is typed, the node keeps a name.
void renameNode(Studio& studio, Id node, const QString& name);

/// The Object menu.
void installObjectCommands(Studio& studio);

} // namespace burin
