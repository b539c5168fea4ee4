#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// Takes the paint that Burin has baked into a model out of the mesh's channels: the overlaps go into `lines`, and the
/// rest is returned. What does not fit is left out.
PaintField takeStoredPaint(MeshDraft& draft, LineField& lines);

} // namespace burin
