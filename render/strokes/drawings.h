#pragma once

#include "core/strokes/techniques.h"
#include "render/geometry/draw_list.h"
#include "render/gl/texture.h"
#include "render/strokes/aging_cache.h"

namespace burin {

/// The cut-outs and reliefs of the scene's lit drawings.
class Drawings {
public:
    /// Gives each batch that shows a drawing a surface that every pass cuts out, and turns it to the camera if its
    /// material says so. Call it once a frame; the list then points into this object.
    void place(DrawList& list, const Camera& camera);

    const gl::Texture& relief(const Material& material);

private:
    const Surface& surfaceOf(const Material& material);

    AgingCache<ImageRef, Surface> m_surfaces;
    AgingCache<std::pair<ImageRef, QString>, gl::Texture> m_reliefs;
};

} // namespace burin
