#pragma once

#include "core/scene/scene.h"

#include <QSize>

/// The case that Lengyel, Umenhoffer and Szécsi timed.
namespace burin {

constexpr QSize strokeBenchmarkSize(1200, 1000);
constexpr int strokeBenchmarkSeeds = 50'000;

/// The scene with all its materials in the style `strokes`, at the density that gives a picture of that size that many
/// seeds. As in the paper, those on the background and in the light are then rejected.
Scene withBenchmarkStrokes(Scene scene, const QString& feature = "curvature");

} // namespace burin
