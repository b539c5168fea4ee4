#pragma once

#include "core/scene/scene.h"

namespace burin {

/// What a material is shown on. Seen from +Z, it fits a square metre about the origin.
struct Swatch {
    MeshAsset mesh;
    Transform transform;
    Material material; ///< With few enough repeats of its pattern to read at this size.
};

/// A ball or, for a pattern, a block. Swatches of one shape share their mesh.
Swatch swatchOf(const Material& material);

/// A look whose light suits swatches.
ParamSet swatchLook();

} // namespace burin
