#pragma once

#include <cstdint>

namespace burin {

/// Names a node, mesh or skin for the life of its scene, through edits, undo and saving.
using Id = uint32_t;
constexpr Id noId = 0;

} // namespace burin
