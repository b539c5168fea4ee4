#pragma once

#include "core/scene/camera.h"

namespace burin {

/// The camera on its way from one view to another: exactly `from` at `t` = 0 and `to` at 1, starting and stopping
/// gently. It turns the short way round, and draws back between close-ups that lie far apart.
Camera glide(const Camera& from, const Camera& to, double t);

} // namespace burin
