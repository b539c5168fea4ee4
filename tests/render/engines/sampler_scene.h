#pragma once

#include "core/scene/scene.h"

namespace burin::test {

/// Balls before a wall that between them use every style, pattern and mapping that exports, a texture with holes, a
/// morph, a mirror and the overrides of objects. A sun and a bulb cast shadows, ink and paper are tinted, the first
/// view has no perspective, and every name is awkward.
Scene samplerScene();

} // namespace burin::test
