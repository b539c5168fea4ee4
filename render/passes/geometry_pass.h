#pragma once

#include "render/geometry/pass_context.h"

namespace burin {

/// Reads the draw list. Writes the depth, normal and part id of each sample; a table of the parts; and, where the
/// outlines need them, each sample's traits. The first sample of each pixel lies at its centre, just where the hatching
/// is sampled.
class GeometryPass {
public:
    void run(const PassContext& context, int samples);

    /// Binds the samplers `geometry`, `traits` and `parts`, and sets the uniforms by which edges are judged.
    void apply(const PassContext& context, const gl::Program& program) const;
    QStringList defines() const;
    /// Along each side of a pixel.
    int samples() const { return m_drawn.samples; }
    /// The depth of just the surfaces in these samples, if that is what was drawn.
    const gl::Texture* depthOf(const Coverage& coverage) const {
        return coverage == m_drawn && !m_showsWires ? &m_depth : nullptr;
    }
    /// Changes whenever the samples do.
    uint64_t revision() const { return m_revision; }

private:
    /// What decides the samples, besides the coverage.
    struct Extras {
        bool hasTraits = false;
        bool hasWires = false;
        std::vector<SharedList<LineDab>> dabs;
        bool operator==(const Extras&) const = default;
    };

    void clear(const PassContext& context, int samples);

    Coverage m_drawn;
    QRect m_touched;
    Extras m_extras;
    bool m_showsWires = false;
    uint64_t m_revision = 0;
    gl::Texture m_records{gl::rg32ui};
    gl::Texture m_traits{gl::r32ui};
    gl::Texture m_depth{gl::depth32f};
    gl::Texture m_parts{gl::rgba32f};
};

} // namespace burin
