#pragma once

#include "core/form/occlusion.h"
#include "render/geometry/pass_context.h"

namespace burin {

/// Reads the draw list. Writes the occlusion of the air around the surfaces, only when one of them has moved.
class OcclusionPass {
public:
    void run(const PassContext& context);

    static bool isReadBy(const Material& material);
    /// The uniforms of shaders/surface/occlusion.glsl.
    void apply(const PassContext& context, const gl::Program& program) const;

private:
    std::vector<Placement> m_casters;
    std::vector<Placement> m_takers;
    std::optional<Quality> m_quality;
    dmat4 m_volumeFromWorld{1};
    double m_cell = 1;
    gl::Handle<gl::Kind::Texture> m_texture;
};

} // namespace burin
