#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

/// What a freshly imported model holds and its author never meant to be seen. It is hidden, and a bake keeps it.
namespace burin {

/// Toon models often carry a black, inside-out shell that an engine shows as an outline by culling its near side.
/// Burin draws both sides, so such a shell would swallow the part that it wraps. Returns whether there are any.
bool hideOutlineShells(Scene& scene);

/// Returns whether there are any.
bool hideTransparentParts(Scene& scene);

/// Of siblings that are named like Rock_LOD0 and Rock_LOD1, all but the finest.
void hideCoarseLevels(Scene& scene);

} // namespace burin
