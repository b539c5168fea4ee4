#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// Takes the paint that Burin has baked into a model out of the mesh's channels, into an asset that has its lines, but
/// not yet the mesh. What does not fit is left out.
void takeStoredPaint(MeshDraft& draft, MeshAsset& asset);

} // namespace burin
