#include "render/passes/surface_pass.h"

namespace burin {
namespace {

/// A software renderer pays for both sides of every branch, so there a material gets only the code that it needs.
/// On a graphics card all materials share more variants, and no slider ever has to wait for the compiler.
QStringList featureDefines(const PassContext& context, const Batch& batch) {
    const Material& material = *batch.material;
    QStringList defines;
    if (!context.isSoftware || material.text("material.pattern") != u"none") {
        defines << "PATTERNED";
    }
    if (material.number("material.bite") > 0 || material.number("material.specks") > 0 || !context.isSoftware) {
        defines << "ETCHED";
    }
    if (batch.surface->texture) {
        defines << "TEXTURED";
    }
    return defines;
}

/// Draws where the depth pass left each mesh in front, so that hidden surfaces cost no shading.
void drawVisible(const PassContext& context, const MeshDrawer::Job& job) {
    const Enabled depthTest(GL_DEPTH_TEST);
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
    context.meshes.draw(context.list, context.view.viewpoint, job);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
}

} // namespace

void SurfacePass::run(const PassContext& context, const ShadowPass& shadows, int samples) {
    m_marks.resize(context.view.size * samples);
    m_depth.resize(m_marks.size());
    context.framebuffer.drawInto({}, &m_depth);
    glClear(GL_DEPTH_BUFFER_BIT);
    {
        const Enabled depthTest(GL_DEPTH_TEST);
        context.meshes.drawDepth(context.list, context.view.viewpoint);
    }
    if (context.frame.pass == Pass::Ink) {
        m_shading.resize(m_marks.size());
        drawInk(context, shadows, samples);
    } else {
        drawData(context, shadows, samples);
    }
}

void SurfacePass::drawInk(const PassContext& context, const ShadowPass& shadows, int samples) const {
    context.framebuffer.drawInto({&m_marks, &m_shading}, &m_depth);
    if (context.scene.look.number("background.tone") < 1) {
        context.prepare(context.programs.useOnScreen("page/background.frag"), samples);
        context.programs.drawScreen();
    } else {
        clearColor(0, vec4(0));
        clearColor(1, vec4(1));
    }
    const auto program = [&](const Batch& batch) {
        return gl::ProgramKey{.fragment = "surface/ink.frag",
                              .defines = shadows.defines() + featureDefines(context, batch),
                              .style = "styles/" + batch.material->text("material.style") + ".glsl"};
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch& batch) {
        context.prepare(inUse, samples);
        shadows.apply(context, inUse);
        const double share = batch.instances.front().diagonal / context.list.restDiagonal;
        inUse.set("fixedSpacing", fixedSpacingOf(*batch.material, batch.mesh->periods().x, share));
    };
    drawVisible(context, {program, prepare});
}

void SurfacePass::drawData(const PassContext& context, const ShadowPass& shadows, int samples) const {
    context.framebuffer.drawInto({&m_marks}, &m_depth);
    clearColor(0, vec4(0));
    const Bounds& bounds = context.list.bounds;
    const dvec3 extent = glm::max(bounds.size(), dvec3(1e-9 * bounds.diagonal()));
    const dmat4 boundsFromView = glm::translate(glm::scale(dmat4(1), 1.0 / extent), -bounds.min) *
                                 glm::inverse(context.view.viewpoint.viewFromWorld);
    const QString shown = "SHOW_" + passNames()[int(context.frame.pass)].toUpper();
    const auto program = [&](const Batch& batch) {
        return gl::ProgramKey{.fragment = "surface/data.frag",
                              .defines = shadows.defines() + featureDefines(context, batch) << shown};
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch&) {
        context.prepare(inUse, samples);
        shadows.apply(context, inUse);
        inUse.set("boundsFromView", mat4(boundsFromView));
    };
    drawVisible(context, {program, prepare});
}

} // namespace burin
