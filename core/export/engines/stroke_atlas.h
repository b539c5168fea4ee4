#pragma once

#include "core/scene/scene.h"

namespace burin {

/// All the textures of a `tam` or `threshold` material in one picture, which any engine can import as it is.
/// resources/engines/shaders/strokes reads it.
struct StrokeAtlas {
    QImage pixels;  ///< Numbers, not colours.
    dvec4 facts{0}; ///< What its reader must know.
};

/// For `tam`: a row that gives the layer for each share of ink, and then the levels from the finest, each tile with a
/// border that repeats it, three layers to a tile. For `threshold`: the lookup texture, and the levels of both tips.
StrokeAtlas strokeAtlasOf(const Material& material);

} // namespace burin
