#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// Elsewhere a skinned mesh follows only its bones. In Maya it also moves as its own node has since it was bound, and
/// so each instance stands in its own place. Where that makes a difference, the object gets a copy of its skeleton
/// that goes along. `bound` is where its node was then, below `root`.
void carrySkinAlong(Id object, Id modelNode, const dmat4& bound, Id root, bool isInstanced, ModelDraft& draft);

} // namespace burin
