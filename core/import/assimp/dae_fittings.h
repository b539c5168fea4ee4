#pragma once

#include "core/import/assimp/dae_tree.h"
#include "core/import/draft/model_draft.h"

namespace burin {

/// Gives the draft the file's unit and up axis, and its nodes their cameras, lights and visibility. They must still be
/// named by their ids.
void addDaeFittings(const DaeTree& tree, ModelDraft& draft);

} // namespace burin
