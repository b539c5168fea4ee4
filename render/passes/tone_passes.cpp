#include "render/passes/tone_passes.h"

#include "core/form/modelling.h"

namespace burin {

void TonePasses::run(const PassContext& context, bool withTone) {
    m_withTone = withTone;
    m_shadows.run(context, withTone);
    if (withTone) {
        m_occlusion.run(context);
        m_depthCues.run(context);
    }
}

QStringList TonePasses::defines(const PassContext& context, const Material& material) const {
    QStringList defines = m_shadows.defines();
    if (!m_withTone) {
        return defines;
    }
    if (isModelled(material)) {
        defines << "MODELLED";
    }
    if (OcclusionPass::isReadBy(material)) {
        defines << "OCCLUDED";
    }
    return defines + DepthCuePass::defines(context.scene.look);
}

void TonePasses::apply(const PassContext& context, const gl::Program& program) const {
    m_shadows.apply(context, program);
    m_occlusion.apply(context, program);
    m_depthCues.apply(context, program);
}

bool TonePasses::rulesPage(const ParamSet& look) {
    return look.number("background.tone") < 1 || look.number("depth.ground") > 0;
}

const gl::Program& TonePasses::usePageProgram(const PassContext& context, const QString& fragment, int samples) const {
    const gl::Program& program = context.programs.useOnScreen(fragment, DepthCuePass::defines(context.scene.look));
    context.prepare(program, samples);
    m_depthCues.apply(context, program);
    return program;
}

} // namespace burin
