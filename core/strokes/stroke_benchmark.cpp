#include "core/strokes/stroke_benchmark.h"

namespace burin {

Scene withBenchmarkStrokes(Scene scene, const QString& feature) {
    const double area = referenceHeight * referenceHeight * strokeBenchmarkSize.width() / strokeBenchmarkSize.height();
    for (auto& [name, material] : scene.materials) {
        material.set("material.style", QString("strokes")).set("material.feature", feature);
        material.set("material.density", strokeBenchmarkSeeds / area * 1e4);
    }
    return scene;
}

} // namespace burin
