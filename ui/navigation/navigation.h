#pragma once

#include "ui/viewport/tool.h"

namespace burin {

class ParamSet;
class Studio;
class ViewState;

std::unique_ptr<Drag> beginOrbit(ViewState& view, const PointerInput& press);
/// The look with its key light turned by a drag of `offset` pixels. A point light circles the camera's target.
ParamSet withLightTurned(ParamSet look, const Camera& camera, QPointF offset);

/// Orbit, pan, zoom and the turning of the light, ahead of every tool.
void installNavigation(Studio& studio);

} // namespace burin
