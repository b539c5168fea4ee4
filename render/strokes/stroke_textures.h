#pragma once

#include "core/strokes/stroke_lookup.h"
#include "core/strokes/tonal_art_map.h"
#include "render/gl/texture.h"
#include "render/strokes/aging_cache.h"

#include <optional>

namespace burin {

/// The generated textures of the stroke-based styles. Each is made when it is first asked for.
class StrokeTextures {
public:
    struct GpuTip {
        gl::Texture texture;
        double ink;
    };
    struct GpuTones {
        gl::Texture tiles;    ///< A layer for each tone from bare paper to solid ink, and a mip level for each level.
        gl::Texture response; ///< From an ink share to the layer, or the place between two, that has it.
        int finestLevel;
    };
    struct GpuLookup {
        gl::Texture texture;
        double shortShare;
        double longShare;
    };

    const GpuTip& tip(const TipSource& source);
    const GpuTones& tones(const TamRecipe& recipe);
    const GpuTones& tones(const ImageRef& strip, int count, int side);
    const GpuLookup& lookup();
    /// White noise, for the tooth of the paper.
    const gl::Texture& tooth();

    /// Call it once a frame.
    void age();

private:
    AgingCache<TipSource, GpuTip> m_tips;
    AgingCache<TamRecipe, GpuTones> m_generatedTones;
    AgingCache<std::tuple<ImageRef, int, int>, GpuTones> m_ownTones;
    std::optional<GpuLookup> m_lookup;
    std::optional<gl::Texture> m_tooth;
};

/// Half floats that are filtered.
constexpr gl::Format smoothFloats{GL_RGBA16F, GL_RGBA, GL_FLOAT, GL_LINEAR};

} // namespace burin
