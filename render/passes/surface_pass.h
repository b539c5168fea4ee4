#pragma once

#include "render/passes/tone_passes.h"
#include "render/strokes/scatter_pass.h"

namespace burin {

/// Whether the batch comes out as solid ink or bare paper everywhere, and its outlines do not ask for its light.
bool isFlat(const Scene& scene, const Batch& batch);

/// Reads the draw list and what the tone passes wrote. Writes the hatching, or the quantity that the frame's pass asks
/// for.
class SurfacePass {
public:
    /// Sets up the lit drawings in the list, before any pass draws it.
    void begin(DrawList& list, const Camera& camera) { m_styles.begin(list, camera); }
    /// Comes next, and needs no lines. Where the geometry pass has drawn the same depth, that is `drawn`.
    void drawDepth(const PassContext& context, int samples, const gl::Texture* drawn);
    void run(const PassContext& context, const TonePasses& tones);

    /// Premultiplied colour, to go over the paper.
    const gl::Texture& marks() const { return m_marks; }
    /// Tone, light, matte tone and the weight of outlines. Only the ink pass writes it.
    const gl::Texture& shading() const { return m_shading; }
    const gl::Texture& depth() const { return m_borrowedDepth != nullptr ? *m_borrowedDepth : m_depth; }

private:
    void drawInk(const PassContext& context, const TonePasses& tones, int samples);
    void drawData(const PassContext& context, const TonePasses& tones, int samples);

    int m_samples = 1;
    const gl::Texture* m_borrowedDepth = nullptr;
    Coverage m_covered;
    std::vector<bool> m_flatBatches; ///< These add their depth as they are drawn.
    gl::Texture m_marks{gl::rgba8};
    gl::Texture m_shading{gl::rgba8};
    gl::Texture m_depth{gl::depth32f};
    StrokeStyles m_styles;
    ScatterPass m_scatter;
};

} // namespace burin
