#pragma once

#include "core/scene/scene.h"

namespace burin::test {

/// An upright tube on the bones "lower" and "upper", whose foot is at `foot`. Its clip "Bend" leans the upper half by
/// 90° about Z in `seconds`, and "Bow" does so about X.
Scene bendingCharacter(double height = 2, float seconds = 2, dvec3 foot = dvec3(0));

/// How many degrees the bone "upper" below `root` leans from the upright.
double leanOf(const Scene& scene, const Moment& moment, Id root);
Id nodeNamed(const Scene& scene, const QString& name, Id root = noId);

} // namespace burin::test
