#pragma once

#include "core/export/engines/engine_scene.h"

namespace burin {

/// three.js takes any attribute; Godot and Unity keep only UV sets.
enum class AttributeForm { Named, UvSets };

/// The baked mesh with twelve more numbers for each vertex, as `_LINE`, `_CROSS` and `_REST` or as UV sets 2 to 7:
/// the gradients of the line and the cross coordinate in mesh space, each followed by a number that packs paint;
/// then the position about the mesh's centre in diagonals, and that diagonal. The paint is a coordinate of the
/// overlapping lines, above seven bits that hold their share in the first number and the painted tone in the second.
QByteArray encodeEngineGlb(const EngineScene& scene, AttributeForm form, const Progress& progress);

} // namespace burin
