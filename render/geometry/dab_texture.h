#pragma once

#include "render/geometry/gpu_mesh.h"
#include "render/gl/program.h"

namespace burin {

/// The dabs that weight a mesh's found lines, as shaders/surface/line_weight.glsl reads them.
class DabTexture {
public:
    void update(const SharedList<LineDab>& dabs);
    void apply(const gl::Program& program, const GpuMesh& mesh) const;

private:
    SharedList<LineDab> m_dabs;
    std::optional<gl::Texture> m_texture;
    dvec3 m_corner{0};
    double m_cell = 1;
    vec3 m_cells{1};
};

} // namespace burin
