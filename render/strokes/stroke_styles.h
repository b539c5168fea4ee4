#pragma once

#include "render/geometry/pass_context.h"
#include "render/strokes/drawings.h"
#include "render/strokes/stroke_textures.h"

namespace burin {

/// What the surface pass needs beyond the pen styles: the textures of strokes, lit drawings and pictures.
class StrokeStyles {
public:
    /// Call it once a frame, before the list is drawn.
    void begin(DrawList& list, const Camera& camera);

    /// The definitions and uniforms of shaders/surface/shaded.glsl, whatever the style.
    static QStringList surfaceDefines(const Scene& scene, const Batch& batch);
    void applySurface(const gl::Program& program, const Material& material);

    /// The definitions and uniforms of the material's style. For a pen style there are none.
    static QStringList styleDefines(const Material& material);
    void applyStyle(const gl::Program& program, const Material& material, double pixelScale);

private:
    void applyTonalArtMap(const gl::Program& program, const Material& material, double pixelScale);
    void applyThreshold(const gl::Program& program, const Material& material);
    void applyScatter(const gl::Program& program, const Material& material);

    Drawings m_drawings;
    StrokeTextures m_textures;
};

} // namespace burin
