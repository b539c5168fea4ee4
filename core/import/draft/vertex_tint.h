#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Lets the vertex colours of a model tint its surfaces, unless they hold directions. Then the next colour set does,
/// which is where a bake leaves the colours that it displaces.
void findVertexTint(Scene& scene, VertexTint encoding);

} // namespace burin
