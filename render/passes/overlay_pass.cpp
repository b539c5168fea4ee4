#include "render/passes/overlay_pass.h"

namespace burin {
namespace {

/// On the selected objects or, if there are none, on all.
void drawOnMeshes(const PassContext& context, const gl::ProgramKey& key) {
    const std::vector<Id>& selected = context.frame.overlays.selected;
    context.meshes.draw(context.list, context.view.viewpoint,
                        {[&](const Batch&) { return key; },
                         [&](const gl::Program& program, const Batch&) { context.prepare(program); },
                         [&](const Instance& instance) {
                             return selected.empty() || std::ranges::contains(selected, instance.object);
                         }});
}

void drawWireframe(const PassContext& context) {
    const Enabled offset(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(-1, -4);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    drawOnMeshes(context, {.fragment = "overlay/tint.frag"});
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

void drawGrid(const PassContext& context) {
    const Camera& camera = context.frame.camera;
    const double cell = std::pow(10.0, std::floor(std::log10(camera.halfHeightAt(camera.distance) / 1.2)));
    const dvec3 origin = glm::round(camera.target / (10 * cell)) * dvec3(10, 0, 10);
    const dmat4 gridFromWorld = glm::scale(glm::translate(dmat4(1), -origin), dvec3(1 / cell));
    const gl::Program& program = context.programs.useOnScreen("overlay/grid.frag");
    context.prepare(program);
    program.set("gridFromView", mat4(gridFromWorld * glm::inverse(context.view.viewpoint.viewFromWorld)));
    program.set("axisLines", vec2(-origin.x, -origin.z));
    context.programs.drawScreen();
}

void drawSelection(const PassContext& context, const GeometryPass& geometry) {
    const gl::Program& program = context.programs.useOnScreen("overlay/selection.frag");
    geometry.apply(context, program);
    program.set("samples", double(geometry.samples()));
    program.set("reach", std::max(1.3 * context.view.pixelScale, 1.1));
    context.programs.drawScreen();
}

} // namespace

void drawOverlays(const PassContext& context, const GeometryPass& geometry) {
    const Overlays& overlays = context.frame.overlays;
    const Enabled blend(GL_BLEND);
    glDepthMask(GL_FALSE);
    {
        const Enabled depthTest(GL_DEPTH_TEST);
        if (overlays.directionColors) {
            drawOnMeshes(context, {.fragment = "overlay/tint.frag", .defines = {"SHOW_DIRECTION"}});
        }
        if (overlays.mask) {
            drawOnMeshes(context, {.fragment = "overlay/tint.frag", .defines = {"SHOW_MASK"}});
        }
        if (overlays.wireframe) {
            drawWireframe(context);
        }
        if (overlays.directionTicks) {
            drawOnMeshes(context, {.fragment = "overlay/ticks.frag", .geometry = "overlay/ticks.geom"});
        }
        if (overlays.grid) {
            drawGrid(context);
        }
    }
    if (!overlays.selected.empty()) {
        drawSelection(context, geometry);
    }
    glDepthMask(GL_TRUE);
}

} // namespace burin
