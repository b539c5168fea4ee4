#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin {

/// A stroke-lookup texture, after Buchin and Walther (2003). It holds no ink, only where to read a single stroke, so
/// that the stroke can be swapped. Each row is a run of strokes that wraps. A texel holds:
///  - X: the place along its stroke, from 0 to 1;
///  - Y: how far the stroke lies to one side there, from -1 to 1;
///  - Z: the stroke's threshold, above 0 and up to 1, negated for a short stroke;
///  - W: a stencil, 0 between strokes, where the others must not be interpolated.
struct StrokeLookup {
    static constexpr int columns = 1024;
    static constexpr int rows = 64;
    static constexpr int typicalStroke = 64; ///< In texels. Long strokes are longer than this, and short ones shorter.

    std::vector<vec4> texels;
    float shortShare = 0; ///< Of all texels, those in short strokes,
    float longShare = 0;  ///< and those in long ones.
};

StrokeLookup makeStrokeLookup();

} // namespace burin
