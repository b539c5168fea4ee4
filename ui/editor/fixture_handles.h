#pragma once

#include "core/editing/fixtures.h"
#include "ui/viewport/tool.h"

namespace burin {

class Studio;

SunBall sunBallOf(const Projection& projection);
QString iconOfFixture(const Scene& scene, Fixture fixture);
/// The light or view whose handle shows under the pointer.
std::optional<Fixture> fixtureAt(Studio& studio, const PointerInput& input);

/// The handles of lights and views, and the commands that add lights.
void installFixtureHandles(Studio& studio);

} // namespace burin
