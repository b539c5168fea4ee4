#pragma once

#include "render/passes/pass_context.h"

namespace burin {

/// Reads the draw list. Writes the depth, normal and part id of each sample, and a table of the parts.
/// The first sample of each pixel lies at its centre, just where the hatching is sampled.
class GeometryPass {
public:
    void run(const PassContext& context, int samples);

    /// Binds both as the samplers `geometry` and `parts`, and sets the uniforms by which edges are judged.
    void apply(const PassContext& context, const gl::Program& program) const;
    QStringList defines() const { return {QString("SAMPLES %1").arg(m_drawn.samples)}; }
    /// Along each side of a pixel.
    int samples() const { return m_drawn.samples; }
    const Coverage& coverage() const { return m_drawn; }

private:
    void uploadParts(const PassContext& context);

    Coverage m_drawn;
    gl::Texture m_records{gl::rg32ui};
    gl::Texture m_depth{gl::depth32f};
    gl::Texture m_parts{gl::rgba32f};
};

} // namespace burin
