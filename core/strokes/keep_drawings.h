#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Comes after materials have been changed. A part that showed a lit drawing keeps it, in its new material's style.
void keepDrawings(Scene& scene, const Scene& before);

} // namespace burin
