#pragma once

#include "render/geometry/pass_context.h"

namespace burin {

/// Reads the draw list. Writes how near each place of the picture is to a silhouette, and that silhouette's depth. It
/// always covers the whole picture at one size, so all tiles of a print agree.
class DepthCuePass {
public:
    void run(const PassContext& context);

    /// The definitions and uniforms of shaders/surface/depth_cues.glsl.
    static QStringList defines(const ParamSet& look);
    void apply(const PassContext& context, const gl::Program& program) const;

private:
    Coverage m_drawn;
    gl::Texture m_depth{gl::depth32f};
    gl::Texture m_silhouettes{gl::rgba16fSmooth};
    gl::Texture m_spare{gl::rgba16fSmooth};
};

} // namespace burin
