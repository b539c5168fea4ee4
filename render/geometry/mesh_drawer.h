#pragma once

#include "render/geometry/draw_list.h"
#include "render/geometry/image_textures.h"
#include "render/geometry/viewpoint.h"

#include <functional>

namespace burin {

/// Draws batches with shaders/surface/mesh.vert, leaving out instances that are out of view and the far sides of
/// solids.
class MeshDrawer {
public:
    struct Job {
        /// The program for a batch; the vertex shader is filled in. With no fragment shader the batch is skipped.
        std::function<gl::ProgramKey(const Batch&)> program;
        /// Sets the uniforms that the drawer does not: all but the material's, the surface's and `clipFromView`.
        std::function<void(const gl::Program&, const Batch&)> prepare;
        /// Which instances to draw; all if unset.
        std::function<bool(const Instance&)> filter;
        /// Lets the depth test spare more, but the order then depends on the viewpoint.
        bool nearestFirst = false;
        /// If set, gives a thickness in diagonals of the mesh. What is thinner is also drawn as lines, so none is
        /// missed.
        std::function<double(const Batch&)> wiresBelow;
    };

    explicit MeshDrawer(gl::Programs& programs) : m_programs(programs) {}

    void draw(const DrawList& list, const Viewpoint& viewpoint, const Job& job);
    /// Fills only the depth buffer.
    void drawDepth(const DrawList& list, const Viewpoint& viewpoint,
                   const std::function<bool(const Instance&)>& filter = {});

    ImageTextures& textures() { return m_textures; }

    /// The definitions with which a shader that fills the depth buffer must draw this batch.
    static QStringList holeDefines(const Batch& batch);
    static gl::ProgramKey depthProgram(const Batch& batch);

private:
    void applySurface(const gl::Program& program, const Batch& batch);
    void drawInstances(const Batch& batch, const std::vector<std::array<vec4, 4>>& records, double wiresBelow) const;

    gl::Programs& m_programs;
    ImageTextures m_textures;
    gl::Buffer m_instances;
};

} // namespace burin
