#include "render/passes/outline_pass.h"

namespace burin {
namespace {

void clearSeeds() {
    glClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
}

} // namespace

void OutlinePass::apply(const gl::Program& program) const {
    program.set("seeds", m_seeds);
    program.set("crowding", m_crowding);
    program.set("notes", m_notes);
    program.set("seedUnits", m_seedUnits);
}

QStringList OutlinePass::reachDefines(const PassContext& context) const {
    QStringList defines{QString("SEED_REACH %1").arg(m_tapsEachWay)};
    return context.frame.quality == Quality::Draft ? defines << "DRAFT" : defines;
}

void OutlinePass::findSeeds(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                            bool withNotes) {
    const ParamSet& look = context.scene.look;
    const double radius = std::max(edgeRadius(context.scene, context.frame), 1e-3);
    const double deviation = crowdingDeviation(context.scene, context.frame);
    // A seed lies up to 0.75 pixels from its own, and its rim is smoothed over 0.575 more. With fewer than three
    // pixels to search, slanted lines grow rough. In a draft the very boldest lines may lose that rim on one side.
    const double beyond = context.frame.quality == Quality::Final ? 1.325 : 0.5;
    m_reach = std::max(int(radius + penSway(context.scene, context.frame) + beyond), 3);
    // A power of two, so that whole pixels add to an offset exactly.
    m_seedUnits = {std::exp2(std::ceil(std::log2((m_reach + 3) / 1023.0))), radius / 511};
    // A few more taps cost less than a further pass along each axis.
    m_tapsEachWay = m_reach <= 6 ? m_reach : 3;

    m_seeds.resize(context.view.size);
    m_spare.resize(context.view.size);
    QStringList defines = penDefines(look, geometry);
    if (look.number("outline.step") > 0) {
        defines << "STEPS";
    }
    const bool isNoted = withNotes || deviation > 0;
    m_notes.resize(isNoted ? context.view.size : QSize(1, 1));
    if (isNoted) {
        defines << "NOTED";
    }
    m_mask.sortPixels(context, m_reach);
    const bool laplacian = look.text("outline.detector") == u"laplacian";
    const gl::Program& find =
        context.programs.useOnScreen(laplacian ? "outline/laplacian.frag" : "outline/find.frag", defines);
    applyPen(context, geometry, shading, find);
    find.set("seedUnits", m_seedUnits);
    m_mask.aim(context, m_seeds, isNoted ? &m_notes : nullptr);
    clearSeeds();
    if (isNoted) {
        clearColor(1, vec4(0));
    }
    m_mask.draw(context, EdgeMask::Pixels::Suspects);

    if (deviation > 0) {
        measureCrowding(context, deviation);
    }
    const gl::Program& smooth =
        context.programs.useOnScreen("outline/smooth.frag", deviation > 0 ? QStringList{"THINS"} : QStringList());
    context.prepare(smooth);
    refine(context, smooth, EdgeMask::Pixels::Edges);
}

void OutlinePass::run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                      const gl::Texture& marks, const std::vector<LineBatch>& lines, const gl::Texture& ink,
                      InkBefore before) {
    findSeeds(context, geometry, shading, false);
    spreadSeeds(context);
    stamp(context, geometry, shading, lines, ink, before);
    if (geometry.samples() == 2 && marks.size() == context.view.size) {
        mendBorders(context, geometry, marks, ink);
    }
}

void OutlinePass::stamp(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                        const std::vector<LineBatch>& lines, const gl::Texture& ink, InkBefore before) const {
    const Enabled blend(GL_BLEND);
    glBlendEquation(GL_MAX);
    const gl::Program& program =
        context.programs.useOnScreen("outline/stamp.frag", reachDefines(context) + geometry.defines());
    context.prepare(program);
    apply(program);
    m_mask.aim(context, ink);
    if (before == InkBefore::Cleared) {
        clearColor(0, vec4(0));
    }
    m_mask.draw(context, EdgeMask::Pixels::Reached);
    drawSurfaceLines(context, geometry, shading, lines);
    glBlendEquation(GL_FUNC_ADD);
}

void OutlinePass::measureCrowding(const PassContext& context, double deviation) {
    constexpr int blockSide = 4;
    const QSize size((context.view.size.width() + blockSide - 1) / blockSide,
                     (context.view.size.height() + blockSide - 1) / blockSide);
    m_crowding.resize(size);
    m_halfBlurred.resize(size);
    const auto pass = [&](const gl::Texture& source, const gl::Texture& target, ivec2 stride) {
        context.framebuffer.drawInto({&target});
        clearColor(0, vec4(0));
        const Scissor scissor(context.pixelsAround(m_reach + 2 * blockSide), 1.0 / blockSide);
        const gl::Program& program = context.programs.useOnScreen(
            "outline/crowding.frag",
            {stride == ivec2(0) ? "GATHERS" : QString("BLUR_REACH %1").arg(std::lround(2.5 * deviation / blockSide))});
        program.set("source", source);
        program.set("stride", stride);
        program.set("deviation", deviation / blockSide);
        context.programs.drawScreen();
    };
    pass(m_notes, m_crowding, ivec2(0));
    pass(m_crowding, m_halfBlurred, {1, 0});
    pass(m_halfBlurred, m_crowding, {0, 1});
}

void OutlinePass::mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks,
                              const gl::Texture& ink) {
    m_mended.resize(marks.size());
    if (context.frame.plate == Plate::All) {
        context.programs.useOnScreen("outline/covered.frag").set("outlines", ink);
        m_mask.dropEdges(context);
    }
    const gl::Program& mend = context.programs.useOnScreen("outline/mend.frag");
    geometry.apply(context, mend);
    mend.set("marks", marks);
    m_mask.aim(context, m_mended);
    m_mask.draw(context, EdgeMask::Pixels::Edges);

    context.programs.useOnScreen("page/copy.frag").set("source", m_mended);
    m_mask.aim(context, marks);
    m_mask.draw(context, EdgeMask::Pixels::Edges);
}

void OutlinePass::spreadSeeds(const PassContext& context) {
    const int reach = m_reach;
    // With three taps each way, strides of 1, 7 and 49 reach 3, 24 and 171 pixels. The longest need be no longer than
    // what is left to reach.
    const int taps = m_tapsEachWay;
    std::vector<int> strides{1};
    for (int reached = taps; reached < reach; reached += taps * strides.back()) {
        strides.push_back(std::min(strides.back() * (2 * taps + 1), (reach - reached - 1) / taps + 1));
    }
    const gl::Program& spread = context.programs.useOnScreen("outline/spread.frag", reachDefines(context));
    for (const int stride : strides) {
        spread.set("stride", stride);
        refine(context, spread, EdgeMask::Pixels::Beside);
    }
    for (; strides.size() > 1; strides.pop_back()) {
        const gl::Program& upright =
            context.programs.useOnScreen("outline/spread.frag", reachDefines(context) << "UPRIGHT");
        upright.set("stride", strides.back());
        refine(context, upright, EdgeMask::Pixels::Reached);
    }
}

void OutlinePass::refine(const PassContext& context, const gl::Program& program, EdgeMask::Pixels pixels) {
    apply(program);
    m_mask.aim(context, m_spare);
    // The edges come first, and each later step covers all the pixels of the one before.
    if (pixels == EdgeMask::Pixels::Edges) {
        clearSeeds();
    }
    m_mask.draw(context, pixels);
    std::swap(m_seeds, m_spare);
}

} // namespace burin
