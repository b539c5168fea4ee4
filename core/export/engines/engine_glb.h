#pragma once

#include "core/export/engines/engine_scene.h"

namespace burin {

/// The meshes as every engine's importer takes them. UV sets 0 and 1 and the colours stay the model's own, with the
/// painted mask in alpha. Sets 2 to 5 hold eight numbers for each vertex, of which the last six are words of 24 bits,
/// which a float keeps exactly. From the lowest bit:
///
///     line, cross   the coordinates, in the power of two of periods that is nearest to a diagonal
///     x, y, z       7 bits each of the tones; 17 of the place in the bind pose
///     line, cross   19 bits of each gradient; 4 and 5 of the diagonal's logarithm; in the first, whether there is a
///     set 6 relief        6 bits each for its lean in X, Y and Z, and for its height
///
/// The tones are 5 bits each of occlusion on the front and on the back and of roundness, and 6 of painted tone.
///
/// Only a mesh that needs them has more. Set 6 holds a bit for whether there is a set 7, and above it the vertex's
/// Columns; then 3 bits of its layer as a decal, and its sheet. Set 7 is for soft painted borders: the overlapping
/// coordinates, above 7 bits of their share. Ribbons have their RibbonVertex instead, in the tangent and in sets 2
/// to 5. resources/engines/shaders/engine/stored.glsl reads all this.
QByteArray encodeEngineGlb(const EngineScene& scene, const Progress& progress);

} // namespace burin
