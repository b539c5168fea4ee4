#pragma once

#include "render/passes/edge_mask.h"

namespace burin {

/// The radius in pixels of the boldest outline that the frame can show; 0 if it shows none.
double outlineRadius(const Scene& scene, const Frame& frame);

/// Puts in use the program that turns the edges of the geometry buffer into seeds.
void useEdgeFinder(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                   vec2 seedUnits);

/// Reads the geometry buffer and the shading. Writes, for each pixel, the nearest disc of outline, and smooths the
/// marks along borders that have none. The last step of the search, up and down, is left to page/compose.frag.
class OutlinePass {
public:
    /// Comes first, and needs only the geometry.
    void survey(const PassContext& context, const GeometryPass& geometry) { m_mask.findBusyBlocks(context, geometry); }
    void run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
             const gl::Texture& marks);

    /// What a program needs to read the seeds.
    QStringList defines() const { return {QString("SEED_REACH %1").arg(m_tapsEachWay)}; }
    void apply(const gl::Program& program) const;

    const EdgeMask& mask() const { return m_mask; }

private:
    void mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks);
    void spreadSeeds(const PassContext& context, int reach);
    /// Runs a program from the seeds to the spare texture, and swaps the two.
    void refine(const PassContext& context, const gl::Program& program, EdgeMask::Pixels pixels);

    vec2 m_seedUnits{1};
    int m_tapsEachWay = 0;
    gl::Texture m_seeds{gl::r32ui};
    gl::Texture m_spare{gl::r32ui};
    gl::Texture m_mended{gl::rgba8};
    EdgeMask m_mask;
};

} // namespace burin
