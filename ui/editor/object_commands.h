#pragma once

#include "core/scene/id.h"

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

/// Whatever is typed, the node keeps a name.
void renameNode(Studio& studio, Id node, const QString& name);

/// The Object menu.
void installObjectCommands(Studio& studio);

} // namespace burin
