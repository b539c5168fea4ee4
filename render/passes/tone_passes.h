#pragma once

#include "render/passes/depth_cue_pass.h"
#include "render/passes/occlusion_pass.h"
#include "render/passes/shadow_pass.h"

namespace burin {

/// The passes whose results a surface's tone is made from. Pictures and vector drawings share them.
class TonePasses {
public:
    /// Without `withTone` it only gathers the lights.
    void run(const PassContext& context, bool withTone);

    /// The definitions of shaders/surface/shaded.glsl that the light calls for.
    QStringList defines(const PassContext& context, const Material& material) const;
    void apply(const PassContext& context, const gl::Program& program) const;

    /// Whether the page behind the scene has any tone.
    static bool rulesPage(const ParamSet& look);
    const gl::Program& usePageProgram(const PassContext& context, const QString& fragment, int samples) const;

private:
    bool m_withTone = false;
    ShadowPass m_shadows;
    OcclusionPass m_occlusion;
    DepthCuePass m_depthCues;
};

} // namespace burin
