#include "render/passes/edge_mask.h"

namespace burin {
namespace {

constexpr int blockSide = 4;
/// Past this, so much of a picture is in reach that finding the rest does not pay.
constexpr int mostBlocksReached = 2;

constexpr double suspectDepth = 0.25;
constexpr double edgeDepth = 0.375;
constexpr double besideDepth = 0.5;
constexpr double reachedDepth = 0.625;
constexpr double borderDepth = 0.75;
constexpr double clearDepth = 1;

int blocksIn(int pixels) {
    return (pixels + blockSide - 1) / blockSide;
}

} // namespace

void EdgeMask::findBusyBlocks(const PassContext& context, const GeometryPass& geometry) {
    const double leastGap = context.scene.look.number("outline.step") > 0 ? 0.55 : 1;
    // The share of the crease angle that the detector ignores.
    const double ignored = context.scene.look.text("outline.detector") == u"laplacian" ? 0.5 : 0.8;
    const double leastBend = ignored * 2 * std::sin(glm::radians(context.scene.look.number("outline.creaseAngle")) / 2);
    const std::tuple wanted(geometry.revision(), leastBend, leastGap);
    if (wanted == m_surveyed) {
        return;
    }
    m_surveyed = {};
    const QSize size = context.view.size;
    m_blocks.resize({blocksIn(size.width()), blocksIn(size.height())});
    context.framebuffer.drawInto({&m_blocks});
    clearColor(0, vec4(0));
    const Scissor scissor(context.pixelsAround(4), 1.0 / blockSide);
    const gl::Program& program = context.programs.useOnScreen("outline/blocks.frag", geometry.defines());
    geometry.apply(context, program);
    program.set("leastBend", leastBend);
    program.set("leastGap", leastGap);
    context.programs.drawScreen();
    m_surveyed = wanted;
}

void EdgeMask::sortPixels(const PassContext& context, int reach) {
    const int blockReach = blocksIn(reach);
    m_zones.resize(m_blocks.size());
    m_depth.resize(context.view.size);

    context.framebuffer.drawInto({&m_zones});
    clearColor(0, vec4(clearDepth));
    const bool reachesAll = blockReach > mostBlocksReached;
    const gl::Program& zones = context.programs.useOnScreen(
        "outline/zones.frag", {QString("BLOCK_REACH %1").arg(reachesAll ? 0 : blockReach)});
    zones.set("blocks", m_blocks);
    zones.set("zoneDepths", vec4(suspectDepth, besideDepth, reachedDepth, reachesAll ? besideDepth : clearDepth));
    m_pixels = context.pixelsAround(reach + 4);
    {
        const Scissor scissor(m_pixels, 1.0 / blockSide);
        context.programs.drawScreen();
    }

    // Nothing is drawn outside these pixels, so the rest needs no clearing.
    context.framebuffer.drawInto({}, &m_depth);
    const Scissor scissor(m_pixels);
    context.programs.useOnScreen("outline/mask.frag").set("zones", m_zones);
    const Enabled depthTest(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    context.programs.drawScreen();
    glDepthFunc(GL_LEQUAL);
}

void EdgeMask::aim(const PassContext& context, const gl::Texture& target, const gl::Texture* second) const {
    if (second != nullptr) {
        context.framebuffer.drawInto({&target, second}, &m_depth);
    } else {
        context.framebuffer.drawInto({&target}, &m_depth);
    }
}

void EdgeMask::draw(const PassContext& context, Pixels pixels) const {
    const double depth = pixels == Pixels::Suspects || pixels == Pixels::Edges
                             ? edgeDepth
                             : (pixels == Pixels::Beside ? (besideDepth + reachedDepth) / 2 : borderDepth);
    drawAt(context, depth, pixels == Pixels::Edges ? GL_EQUAL : GL_GREATER, pixels == Pixels::Suspects);
}

void EdgeMask::dropEdges(const PassContext& context) const {
    context.framebuffer.drawInto({}, &m_depth);
    drawAt(context, (edgeDepth + besideDepth) / 2, GL_GREATER, true);
}

void EdgeMask::drawAt(const PassContext& context, double depth, GLenum test, bool writesDepth) const {
    const Scissor scissor(m_pixels);
    const Enabled depthTest(GL_DEPTH_TEST);
    glDepthRange(depth, depth);
    glDepthFunc(test);
    glDepthMask(writesDepth ? GL_TRUE : GL_FALSE);
    context.programs.drawScreen();
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
    glDepthRange(0, 1);
}

} // namespace burin
