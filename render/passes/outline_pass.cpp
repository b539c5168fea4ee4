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
    return boldest * width / 2 * frame.pixelScale();
}

void useEdgeFinder(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                   vec2 seedUnits) {
    const bool laplacian = context.scene.look.text("outline.detector") == u"laplacian";
    const gl::Program& find =
        context.programs.useOnScreen(laplacian ? "outline/laplacian.frag" : "outline/find.frag", geometry.defines());
    geometry.apply(context, find);
    find.set("seedUnits", seedUnits);
    find.set("shading", shading);
}

void OutlinePass::apply(const gl::Program& program) const {
    program.set("seeds", m_seeds);
    program.set("seedUnits", m_seedUnits);
}

void OutlinePass::run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                      const gl::Texture& marks) {
    const double radius = outlineRadius(context.scene, context.frame);
    // A seed lies up to 0.75 pixels from its own, and its rim is smoothed over 0.575 more. With fewer than three
    // pixels to search, slanted lines grow rough.
    const int reach = std::max(int(radius + 1.325), 3);
    // A power of two, so that whole pixels add to an offset exactly.
    m_seedUnits = {std::exp2(std::ceil(std::log2((reach + 3) / 1023.0))), radius / 511};
    // A few more taps cost less than a further pass along each axis.
    m_tapsEachWay = reach <= 6 ? reach : 3;

    for (gl::Texture* texture : {&m_spare, &m_seeds}) {
        texture->resize(context.view.size);
        context.framebuffer.drawInto({texture});
        glClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
    }
    m_mask.sortPixels(context, reach);
    const QRect pixels =
        context.view.pixelsOf(context.list.bounds) + QMargins(reach + 3, reach + 3, reach + 3, reach + 3);
    const Enabled scissor(GL_SCISSOR_TEST);
    glScissor(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    useEdgeFinder(context, geometry, shading, m_seedUnits);
    m_mask.draw(context, m_seeds, EdgeMask::Pixels::Suspects);
    refine(context, context.programs.useOnScreen("outline/smooth.frag"), EdgeMask::Pixels::Edges);
    if (geometry.samples() == 2 && marks.size() == context.view.size) {
        mendBorders(context, geometry, marks);
    }
    spreadSeeds(context, reach);
}

void OutlinePass::mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks) {
    m_mended.resize(marks.size());
    const gl::Program& mend = context.programs.useOnScreen("outline/mend.frag");
    geometry.apply(context, mend);
    mend.set("marks", marks);
    m_mask.draw(context, m_mended, EdgeMask::Pixels::Edges);

    context.programs.useOnScreen("page/copy.frag").set("source", m_mended);
    m_mask.draw(context, marks, EdgeMask::Pixels::Edges);
}

void OutlinePass::spreadSeeds(const PassContext& context, int reach) {
    // With three taps each way, strides of 1, 7 and 49 reach 3, 24 and 171 pixels. The longest need be no longer than
    // what is left to reach.
    const int taps = m_tapsEachWay;
    std::vector<int> strides{1};
    for (int reached = taps; reached < reach; reached += taps * strides.back()) {
        strides.push_back(std::min(strides.back() * (2 * taps + 1), (reach - reached - 1) / taps + 1));
    }
    const gl::Program& spread = context.programs.useOnScreen("outline/spread.frag", defines());
    for (const int stride : strides) {
        spread.set("stride", ivec2(stride, 0));
        refine(context, spread, EdgeMask::Pixels::Reached);
    }
    for (; strides.size() > 1; strides.pop_back()) {
        spread.set("stride", ivec2(0, strides.back()));
        refine(context, spread, EdgeMask::Pixels::Reached);
    }
}

void OutlinePass::refine(const PassContext& context, const gl::Program& program, EdgeMask::Pixels pixels) {
    apply(program);
    m_mask.draw(context, m_spare, pixels);
    std::swap(m_seeds, m_spare);
}

} // namespace burin
