#pragma once

#include "core/export/vector/ribbons.h"

namespace burin::vectors {

/// The way of the pen's middle, never empty.
using PenStroke = std::vector<Station>;

/// Orders the strokes, and turns some round, so that the pen has little way to go between them.
void orderStrokes(std::vector<PenStroke>& strokes, vec2 home);

/// The way from `home` to the first stroke, and from each to the next.
double travelBetween(const std::vector<PenStroke>& strokes, vec2 home);

} // namespace burin::vectors
