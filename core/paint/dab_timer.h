#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

struct DabTiming {
    double seconds = 0;  ///< Of CPU time, on all threads, for the median dab.
    size_t vertices = 0; ///< How many it touched.
};

/// Times comb dabs that touch about `vertices` vertices around the middle triangle of a large mesh, each with the lines
/// that it sketches and with the copy of the asset that is shown. Building the mesh's PaintSurface is not counted, nor
/// is the cut at the end of a stroke.
DabTiming timeDab(MeshAsset asset, size_t vertices, int repeats = 201);

} // namespace burin
