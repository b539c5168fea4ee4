#include "render/passes/depth_cue_pass.h"

#include "core/shading/lights.h"

namespace burin {
namespace {

/// In pixels of a page that is 1080 high.
constexpr double silhouetteTexel = 3;

bool setsFormsOff(const ParamSet& look) {
    return look.number("depth.halo") > 0 || look.number("depth.ground") > 0;
}

/// It goes by the diagonal, which unlike a box keeps its depth as the camera orbits.
vec2 subjectSpan(const PassContext& context) {
    const Bounds& subject = context.list.subject;
    return {-transformPoint(context.view.viewpoint.viewFromWorld, subject.center()).z,
            std::max(0.7 * subject.diagonal() / context.frame.camera.distance, 1e-9)};
}

} // namespace

QStringList DepthCuePass::defines(const ParamSet& look) {
    QStringList defines;
    if (look.number("depth.fade") > 0) {
        defines << "FADES";
    }
    if (setsFormsOff(look)) {
        defines << "SETS_OFF";
    }
    return defines;
}

void DepthCuePass::run(const PassContext& context) {
    if (!setsFormsOff(context.scene.look)) {
        return;
    }
    constexpr int longestSide = 4096;
    const Frame& frame = context.frame;
    const QSize size =
        (frame.size / (frame.pixelScale() * silhouetteTexel)).expandedTo({1, 1}).boundedTo({longestSide, longestSide});
    const CameraView view(frame, QRect(QPoint(), frame.size), context.list.bounds);
    Coverage wanted{view.viewpoint, size, 1, placementsOf(context.list)};
    if (wanted == m_drawn) {
        return;
    }
    m_drawn = {};
    for (gl::Texture* texture : {&m_depth, &m_silhouettes, &m_spare}) {
        texture->resize(size);
    }
    context.framebuffer.drawInto({}, &m_depth);
    glClear(GL_DEPTH_BUFFER_BIT);
    {
        const Enabled depthTest(GL_DEPTH_TEST);
        context.meshes.drawDepth(context.list, view.viewpoint);
    }
    context.framebuffer.drawInto({&m_silhouettes});
    const gl::Program& find = context.programs.useOnScreen("depth/silhouettes.frag");
    view.apply(find, 1);
    find.set("subjectSpan", subjectSpan(context));
    find.set("depths", m_depth);
    context.programs.drawScreen();

    const gl::Program& blur = context.programs.useOnScreen("depth/blur.frag");
    // The ground spreads farther along the ruling than across it.
    for (const vec2 stride : {vec2(1, 0), vec2(0, 1), vec2(7, 0), vec2(0, 3.5)}) {
        context.framebuffer.drawInto({&m_spare});
        blur.set("source", m_silhouettes);
        blur.set("stride", stride);
        blur.set("narrowShare", glm::length(stride) > 1 ? 0.0 : 1.0);
        context.programs.drawScreen();
        std::swap(m_silhouettes, m_spare);
    }
    m_drawn = std::move(wanted);
}

void DepthCuePass::apply(const PassContext& context, const gl::Program& program) const {
    const dmat4& viewFromWorld = context.view.viewpoint.viewFromWorld;
    const dvec2 size(context.frame.size.width(), context.frame.size.height());
    program.set("subjectSpan", subjectSpan(context));
    program.set("silhouettes", m_silhouettes);
    program.set("page", vec4(dvec4(size, context.frame.camera.shiftInPixels(size.y)) / context.view.pixelScale));
    const std::vector<Light> lights = lightsOf(context.scene.look, context.frame.camera);
    const dvec3 key =
        lights.empty() ? dvec3(0) : lights[0].place - (lights[0].isPoint ? context.list.subject.center() : dvec3(0));
    program.set("keySide", vec2(normalizeOr(dmat3(viewFromWorld) * key, vec3(0))));
}

} // namespace burin
