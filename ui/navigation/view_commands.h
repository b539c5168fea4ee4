#pragma once

#include "core/scene/scene.h"

namespace burin {

class Studio;

/// A camera that was composed for the scene's frame, widened so that a narrower viewport cuts none of it off.
Camera fittedToViewport(Camera camera, const Scene& scene, double viewportAspect);

/// Framing, the standard views, the view modes and the renderer's overlays.
void installViewCommands(Studio& studio);

} // namespace burin
