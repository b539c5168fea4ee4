#pragma once

#include "core/scene/scene.h"

namespace burin::test {

/// Balls before a wall that between them use the pen styles, every pattern and mapping, a texture with holes, a
/// morph, a mirror and the overrides of objects. A sun and a bulb cast shadows, ink and paper are tinted, the first
/// view has no perspective, and every name is awkward.
Scene samplerScene();

/// In the engraver's modelling: a ball with a line drawn on it, before a wall of two triangles, and a pane of glass.
Scene modelledScene();

/// Balls in `tam` and `threshold`, in screentone, and on a flat colour.
Scene strokeScene();

/// A sheet that shows its back, with a sign in its plane. Before it, two balls of one mesh that cross at a shallow
/// angle, which a clip brings from afar.
Scene sheetScene();

} // namespace burin::test
