#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// Whether this is one of the helper nodes that Assimp makes for the pivots and offsets of an FBX node.
bool isPivotName(const QString& name);

/// Folds the helpers, and their keys, into the nodes below them, so that the hierarchy is the one the artist made.
void foldPivots(ModelDraft& draft, const Progress& progress);

} // namespace burin
