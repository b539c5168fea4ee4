#include "render/passes/outline_pen.h"

#include "core/outlines/outline_needs.h"
#include "core/shading/lights.h"

namespace burin {
namespace {

double penPixels(const Scene& scene, const Frame& frame) {
    return frame.isOutlined() ? scene.look.number("outline.width") * frame.pixelScale() : 0;
}

} // namespace

double outlineRadius(const Scene& scene, const Frame& frame) {
    return std::max(boldestEdge(scene), boldestSurfaceLine(scene)) * penPixels(scene, frame) / 2;
}

double edgeRadius(const Scene& scene, const Frame& frame) {
    return boldestEdge(scene) * penPixels(scene, frame) / 2;
}

double penSway(const Scene& scene, const Frame& frame) {
    return 2.4 * scene.look.number("outline.wobble") * frame.pixelScale();
}

double crowdingDeviation(const Scene& scene, const Frame& frame) {
    const double boldest = std::max(scene.look.number("outline.outer"), 1.0) * penPixels(scene, frame);
    return scene.look.number("outline.thinning") > 0 && boldest > 0 ? std::clamp(1.7 * boldest, 3.0, 400.0) : 0;
}

double outlineReach(const Scene& scene, const Frame& frame) {
    const double deviation = crowdingDeviation(scene, frame);
    return outlineRadius(scene, frame) + penSway(scene, frame) + (deviation > 0 ? 2.5 * deviation + 8 : 0);
}

QStringList penDefines(const ParamSet& look, const GeometryPass& geometry) {
    QStringList defines = geometry.defines();
    if (look.number("outline.swell") > 0) {
        defines << "SWELLS";
    }
    if (look.number("outline.wobble") > 0 || look.number("outline.breaks") > 0) {
        defines << "UNRULY";
    }
    return defines;
}

void applyPen(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
              const gl::Program& program) {
    geometry.apply(context, program);
    program.set("shading", shading);
    const std::vector<Light> lights = lightsOf(context.scene.look, context.frame.camera);
    const dmat4& viewFromWorld = context.view.viewpoint.viewFromWorld;
    // With no light, an inker takes it from the upper left.
    vec4 place(-0.5, 0.7, 0.5, 0);
    if (!lights.empty()) {
        const dvec4 inView = viewFromWorld * dvec4(lights.front().place, lights.front().isPoint ? 1 : 0);
        place = lights.front().isPoint ? inView : glm::normalize(inView);
    }
    program.set("penLight", place);
}

} // namespace burin
