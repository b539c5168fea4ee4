#pragma once

#include "core/export/engines/engine_scene.h"

namespace burin {

/// The meshes as every engine's importer takes them. UV sets 0 and 1 and the colours stay the model's own, with the
/// painted mask in alpha. Sets 2 to 5 hold eight numbers for each vertex, of which the last six are words of 24 bits,
/// which a float keeps exactly. From the lowest bit:
///
///     line, cross   the coordinates, in the power of two of periods that is nearest to a diagonal
///     x, y, z       6 bits each of occlusion, roundness and painted tone; 18 of the place in the bind pose
///     line, cross   19 bits of each gradient; 4 and 5 of the diagonal's logarithm; in the first, whether set 6 counts
///     relief        6 bits each for its lean in X, Y and Z, and for its height
///
/// Only a mesh with soft painted borders has set 6: the overlapping coordinates, above 7 bits of their share.
/// Ribbons have their RibbonVertex instead, in the tangent and in sets 2 to 5.
/// resources/engines/shaders/engine/stored.glsl reads all this.
QByteArray encodeEngineGlb(const EngineScene& scene, const Progress& progress);

} // namespace burin
