#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

struct DabTiming {
    double seconds = 0;  ///< Of CPU time, on all threads, for the median dab.
    size_t vertices = 0; ///< How many it touched.
};

/// Times comb dabs that touch about `vertices` vertices around the middle triangle of the mesh, each with its line
/// update and with the copy of the asset that an edit of the document makes. The asset needs lines for the update to
/// count. Building the mesh's PaintSurface is not counted.
DabTiming timeDab(MeshAsset asset, size_t vertices, int repeats = 15);

} // namespace burin
