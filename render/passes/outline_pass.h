#pragma once

#include "render/passes/edge_mask.h"
#include "render/passes/line_pass.h"

namespace burin {

/// Reads the geometry buffer and the shading. Finds the edges in the picture as seeds, widens those into ink, adds the
/// lines on surfaces, and smooths the marks along borders that have no outline. This is the one place that drives these
/// steps.
class OutlinePass {
public:
    enum class InkBefore { Cleared, Kept };

    /// Comes first, and needs only the geometry.
    void survey(const PassContext& context, const GeometryPass& geometry) { m_mask.findBusyBlocks(context, geometry); }
    /// Draws into `ink`: in red how much of each pixel is ink, in green how much is paper colour.
    void run(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
             const gl::Texture& marks, const std::vector<LineBatch>& lines, const gl::Texture& ink, InkBefore before);

    /// Only the first steps, with a note of each seed's kind, for a vector drawing.
    void findSeeds(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                   bool withNotes);
    /// Binds what they wrote, as `seeds`, `notes` and `crowding`.
    void apply(const gl::Program& program) const;

private:
    void measureCrowding(const PassContext& context, double deviation);
    void mendBorders(const PassContext& context, const GeometryPass& geometry, const gl::Texture& marks,
                     const gl::Texture& ink);
    void stamp(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
               const std::vector<LineBatch>& lines, const gl::Texture& ink, InkBefore before) const;
    void spreadSeeds(const PassContext& context);
    /// Runs a program from the seeds to the spare texture, and swaps the two.
    void refine(const PassContext& context, const gl::Program& program, EdgeMask::Pixels pixels);
    QStringList reachDefines(const PassContext& context) const;

    vec2 m_seedUnits{1};
    int m_reach = 0;
    int m_tapsEachWay = 0;
    gl::Texture m_seeds{gl::r32ui};
    gl::Texture m_spare{gl::r32ui};
    gl::Texture m_notes{gl::rgba8};
    gl::Texture m_crowding{gl::rgba16};
    gl::Texture m_halfBlurred{gl::rgba16};
    gl::Texture m_mended{gl::rgba8};
    EdgeMask m_mask;
};

} // namespace burin
