#pragma once

#include "render/passes/geometry_pass.h"

namespace burin {

/// A depth buffer that sorts pixels by how close they are to an edge, so that the early depth test keeps the costly
/// passes of the outlines to the pixels that need them.
class EdgeMask {
public:
    /// Reads the geometry buffer, unless that is as it was.
    void findBusyBlocks(const PassContext& context, const GeometryPass& geometry);
    /// Then sorts the pixels. `reach` is how many of them an outline extends from its edge.
    void sortPixels(const PassContext& context, int reach);

    enum class Pixels {
        Suspects, ///< May lie on an edge. Those that the program does not discard become the edges.
        Edges,    ///< After the suspects have been drawn.
        Beside,   ///< Have a suspect within reach in their row.
        Reached,  ///< May show an outline.
    };
    /// Chooses a texture to draw into, or two. A software renderer clears them on its way if that comes next.
    void aim(const PassContext& context, const gl::Texture& target, const gl::Texture* second = nullptr) const;
    /// Then runs the program in use on some pixels.
    void draw(const PassContext& context, Pixels pixels) const;
    /// Those that the program in use does not discard are edges no longer.
    void dropEdges(const PassContext& context) const;

private:
    void drawAt(const PassContext& context, double depth, GLenum test, bool writesDepth) const;

    std::tuple<uint64_t, double, double> m_surveyed; ///< The geometry's revision, the least bend and the least gap.
    QRect m_pixels;                                  ///< No outline reaches beyond these.
    gl::Texture m_blocks{gl::rgba8};
    gl::Texture m_zones{gl::rgba8};
    gl::Texture m_depth{gl::depth16};
};

} // namespace burin
