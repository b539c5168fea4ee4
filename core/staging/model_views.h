#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Makes a view of each camera of a freshly imported model. They are not presented, so the model opens on the view that
/// frames it, unless that shows only the outside of a room. The walls and ceiling around a view cast no shadow, so
/// that the room is lit.
void addModelViews(Scene& scene);

bool hasModelLights(const Scene& scene);

/// Replaces the scene's lights with the strongest of the model's. Throws an Error, which names no file, if it has none.
void takeModelLights(Scene& scene);

} // namespace burin
