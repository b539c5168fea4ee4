#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

struct MeshLosses {
    size_t vertices = 0;
    size_t faces = 0;
};

/// Makes the draft's mesh all that Mesh promises, for a skin of `jointCount` joints. It may end up without triangles.
void finishMesh(MeshDraft& draft, size_t jointCount, MeshLosses& losses, const Progress& progress);

} // namespace burin
