#pragma once

#include "render/passes/geometry_pass.h"

namespace burin {

/// The radius in pixels of the boldest outline that the frame can show; 0 if it shows none.
double outlineRadius(const Scene& scene, const Frame& frame);

/// Reads the geometry buffer and the shading. Writes, for each pixel, the nearest disc of outline. The last step of
/// the search, over two pixels up and down, is left to shaders/page/compose.frag.
class OutlinePass {
public:
    void run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading);

    const gl::Texture& seeds() const { return m_seeds; }

private:
    /// Runs a program from the seeds to the spare texture, and swaps the two.
    void refine(const PassContext& context, const gl::Program& program);

    gl::Texture m_seeds{gl::rgba16f};
    gl::Texture m_spare{gl::rgba16f};
};

} // namespace burin
