#pragma once

#include "render/passes/geometry_pass.h"

namespace burin {

/// The radius in pixels of the boldest outline that the frame can show; 0 if it shows none.
double outlineRadius(const Scene& scene, const Frame& frame);

/// Reads the geometry buffer and the shading. Writes, for each pixel, the nearest disc of outline, and smooths the
/// marks along borders that have none. The last step of the search, three pixels up and down, is left to
/// page/compose.frag.
class OutlinePass {
public:
    void run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
             const gl::Texture& marks);

    /// The uniforms of shaders/outline/seed.glsl.
    void apply(const gl::Program& program) const;

private:
    void findEdges(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading);
    void mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks);
    void spreadSeeds(const PassContext& context, int reach);
    /// Runs a program from the seeds to the spare texture, and swaps the two.
    void refine(const PassContext& context, const gl::Program& program, const gl::Texture* mask = nullptr);

    vec2 m_seedUnits{1};
    gl::Texture m_seeds{gl::r32ui};
    gl::Texture m_spare{gl::r32ui};
    gl::Texture m_mended{gl::rgba8};
    /// A depth buffer that is written only on edges. The early depth test then spares all other pixels.
    gl::Texture m_edgeMask{gl::depth32f};
};

} // namespace burin
