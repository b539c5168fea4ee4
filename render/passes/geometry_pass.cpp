#include "render/passes/geometry_pass.h"

#include <set>

namespace burin {

void GeometryPass::run(const PassContext& context, int samples) {
    uploadParts(context);
    Coverage wanted = context.coverage(samples);
    if (wanted == m_drawn) {
        return;
    }
    m_drawn = {};
    m_records.resize(context.view.size * samples);
    m_depth.resize(m_records.size());
    context.framebuffer.drawInto({&m_records}, &m_depth);
    // No nearness, no id, and a normal that faces the eye.
    const std::array<GLuint, 4> background{0, 0x8080};
    glClearBufferuiv(GL_COLOR, 0, background.data());
    glClear(GL_DEPTH_BUFFER_BIT);
    const Enabled depthTest(GL_DEPTH_TEST);
    const QStringList lens = context.view.perspective ? QStringList{"IN_PERSPECTIVE"} : QStringList();
    const auto program = [&](const Batch& batch) {
        const QStringList glints = batch.isGlass ? QStringList{"GLASS"} : QStringList();
        return gl::ProgramKey{.fragment = "surface/geometry.frag",
                              .defines = MeshDrawer::holeDefines(batch) + lens + glints};
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch&) { context.view.apply(inUse, samples); };
    Viewpoint viewpoint = context.view.viewpoint;
    const dvec2 shift = (1.0 - samples) / dvec2(m_records.size().width(), m_records.size().height());
    viewpoint.clipFromView = glm::translate(dmat4(1), dvec3(shift, 0)) * viewpoint.clipFromView;
    context.meshes.draw(context.list, viewpoint, {.program = program, .prepare = prepare, .nearestFirst = true});
    m_drawn = std::move(wanted);
}

void GeometryPass::uploadParts(const PassContext& context) {
    constexpr int rowLength = 256;
    const std::set<Id> selected(context.frame.overlays.selected.begin(), context.frame.overlays.selected.end());
    const int rows = (context.list.partCount + rowLength - 1) / rowLength;
    std::vector<vec4> parts(size_t(rows) * rowLength, vec4(0));
    // In the layer of the glass, all else only hides it.
    const bool isForGlass = std::ranges::any_of(context.list.batches, &Batch::isGlass);
    for (const Batch& batch : context.list.batches) {
        const double weight = batch.isGlass == isForGlass ? 1 : 0;
        for (const Instance& instance : batch.instances) {
            const ParamSet& params = context.scene.nodes.at(instance.object).params;
            parts[instance.partId] = {params.number("object.outline") * weight, params.number("object.crease"),
                                      selected.contains(instance.object) ? 1 : 0, 0};
        }
    }
    m_parts.resize({rowLength, rows}, parts.data());
}

void GeometryPass::apply(const PassContext& context, const gl::Program& program) const {
    context.prepare(program);
    program.set("creaseCosine", std::cos(glm::radians(context.scene.look.number("outline.creaseAngle"))));
    program.set("geometry", m_records);
    program.set("parts", m_parts);
}

} // namespace burin
