#include "render/passes/outline_pass.h"

namespace burin {

double outlineRadius(const Scene& scene, const Frame& frame) {
    double boldest = 0;
    for (const Id object : objectsOf(scene)) {
        const ParamSet& params = scene.nodes.at(object).params;
        const double crease = params.number("object.crease") * scene.look.number("outline.crease");
        boldest = std::max(boldest, params.number("object.outline") * std::max(crease, 1.0));
    }
    const double width = frame.pass == Pass::Ink ? scene.look.number("outline.width") : 0;
    return boldest * width / 2 * frame.size.height() / referenceHeight;
}

void OutlinePass::apply(const gl::Program& program) const {
    program.set("seeds", m_seeds);
    program.set("seedUnits", m_seedUnits);
}

void OutlinePass::run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                      const gl::Texture& marks) {
    const double radius = outlineRadius(context.scene, context.frame);
    const int reach = int(std::ceil(radius + 0.8));
    // A power of two, so that whole pixels add to an offset exactly.
    m_seedUnits = {std::exp2(std::ceil(std::log2((reach + 3) / 1023.0))), radius / 511};

    m_edgeMask.resize(context.view.size);
    for (gl::Texture* texture : {&m_spare, &m_seeds}) {
        texture->resize(context.view.size);
        context.framebuffer.drawInto({texture}, &m_edgeMask);
        glClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
    }
    glClear(GL_DEPTH_BUFFER_BIT);
    const QRect pixels =
        context.view.pixelsOf(context.list.bounds) + QMargins(reach + 3, reach + 3, reach + 3, reach + 3);
    const Enabled scissor(GL_SCISSOR_TEST);
    glScissor(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    {
        const Enabled depthTest(GL_DEPTH_TEST);
        findEdges(context, geometry, shading);
        glDepthFunc(GL_EQUAL);
        glDepthMask(GL_FALSE);
        refine(context, context.programs.useOnScreen("outline/smooth.frag"), &m_edgeMask);
        if (geometry.samples() == 2 && marks.size() == context.view.size) {
            mendBorders(context, geometry, marks);
        }
        glDepthMask(GL_TRUE);
        glDepthFunc(GL_LEQUAL);
    }
    spreadSeeds(context, reach);
}

void OutlinePass::findEdges(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading) {
    const bool laplacian = context.scene.look.text("outline.detector") == u"laplacian";
    const gl::Program& find = context.programs.useOnScreen(laplacian ? "outline/laplacian.frag" : "outline/find.frag",
                                                           {QString("SAMPLES %1").arg(geometry.samples())});
    context.prepare(find);
    geometry.apply(find);
    find.set("seedUnits", m_seedUnits);
    find.set("shading", shading);
    find.set("creaseCosine", std::cos(glm::radians(context.scene.look.number("outline.creaseAngle"))));
    context.programs.drawScreen();
}

void OutlinePass::mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks) {
    m_mended.resize(marks.size());
    const gl::Program& mend = context.programs.useOnScreen("outline/mend.frag");
    geometry.apply(mend);
    mend.set("marks", marks);
    context.framebuffer.drawInto({&m_mended}, &m_edgeMask);
    context.programs.drawScreen();

    context.programs.useOnScreen("page/copy.frag").set("source", m_mended);
    context.framebuffer.drawInto({&marks}, &m_edgeMask);
    context.programs.drawScreen();
}

void OutlinePass::spreadSeeds(const PassContext& context, int reach) {
    // Strides of 1, 7, 49 and so on reach 3, 24, 171 pixels. The longest need be no longer than what is left to reach.
    constexpr int tapsEachWay = 3;
    std::vector<int> strides{1};
    for (int reached = tapsEachWay; reached < reach; reached += tapsEachWay * strides.back()) {
        strides.push_back(std::min(strides.back() * (2 * tapsEachWay + 1), (reach - reached - 1) / tapsEachWay + 1));
    }
    const gl::Program& spread = context.programs.useOnScreen("outline/spread.frag");
    for (const int stride : strides) {
        spread.set("stride", ivec2(stride, 0));
        refine(context, spread);
    }
    for (; strides.size() > 1; strides.pop_back()) {
        spread.set("stride", ivec2(0, strides.back()));
        refine(context, spread);
    }
}

void OutlinePass::refine(const PassContext& context, const gl::Program& program, const gl::Texture* mask) {
    apply(program);
    context.framebuffer.drawInto({&m_spare}, mask);
    context.programs.drawScreen();
    std::swap(m_seeds, m_spare);
}

} // namespace burin
