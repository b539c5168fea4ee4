#pragma once

#include "core/shading/lights.h"
#include "render/geometry/pass_context.h"

namespace burin {

/// Reads the draw list. Writes a depth map for each light that casts shadows, only when it or a caster has moved.
class ShadowPass {
public:
    /// Without `withShadows` it only gathers the lights.
    void run(const PassContext& context, bool withShadows);

    /// The definitions and uniforms of shaders/surface/lights.glsl.
    QStringList defines() const;
    void apply(const PassContext& context, const gl::Program& program) const;

private:
    struct Map {
        gl::Texture texture;
        std::vector<Viewpoint> faces;
        std::vector<Placement> casters;
    };

    void updateMap(const PassContext& context, size_t light, const std::vector<Placement>& casters);

    std::vector<Light> m_lights;
    bool m_areHard = false;
    std::map<size_t, Map> m_maps;
};

} // namespace burin
