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

void OutlinePass::refine(const PassContext& context, const gl::Program& program) {
    program.set("seeds", m_seeds);
    context.framebuffer.drawInto({&m_spare});
    context.programs.drawScreen();
    std::swap(m_seeds, m_spare);
}

void OutlinePass::run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading) {
    constexpr int taps = 5;
    const int reach = int(std::ceil(outlineRadius(context.scene, context.frame) + 0.3));
    for (gl::Texture* texture : {&m_spare, &m_seeds}) {
        texture->resize(context.view.size);
        context.framebuffer.drawInto({texture});
        clearColor(0, vec4(0));
    }
    const QRect pixels =
        context.view.pixelsOf(context.list.bounds).adjusted(-reach - 3, -reach - 3, reach + 3, reach + 3);
    const Enabled scissor(GL_SCISSOR_TEST);
    glScissor(pixels.x(), pixels.y(), pixels.width(), pixels.height());

    const gl::Program& find =
        context.programs.useOnScreen("outline/find.frag", {QString("SAMPLES %1").arg(geometry.samples())});
    context.prepare(find);
    geometry.apply(find);
    find.set("shading", shading);
    find.set("creaseCosine", std::cos(glm::radians(context.scene.look.number("outline.creaseAngle"))));
    context.programs.drawScreen();
    refine(context, context.programs.useOnScreen("outline/smooth.frag"));

    // Strides of 1, 5, 25 and so on reach 2, 12, 62 pixels. The longest need be no longer than what is left to reach.
    std::vector<int> strides{1};
    for (int reached = 2; reached < reach; reached += 2 * strides.back()) {
        strides.push_back(std::min(strides.back() * taps, (reach - reached + 1) / 2));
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

} // namespace burin
