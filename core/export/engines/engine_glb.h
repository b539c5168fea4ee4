#pragma once

#include "core/export/engines/engine_scene.h"

namespace burin {

/// three.js takes any attribute; Godot and Unity keep only UV sets.
enum class AttributeForm { Named, UvSets };

/// The baked mesh with twelve more numbers for each vertex, as `_LINE`, `_CROSS` and `_REST` or as UV sets 2 to 7:
/// - the line coordinate's gradient in mesh space, and its part along the normal;
/// - the cross coordinate's gradient along the tangent, the bitangent and the normal, and a zero;
/// - the position about the mesh's centre in diagonals, and that diagonal.
/// The tangent follows the line gradient. Engines skin it, and so the gradients turn with the surface.
QByteArray encodeEngineGlb(const EngineScene& scene, AttributeForm form, const Progress& progress);

} // namespace burin
