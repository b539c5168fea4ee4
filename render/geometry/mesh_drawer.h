#pragma once

#include "render/geometry/draw_list.h"
#include "render/geometry/image_textures.h"
#include "render/geometry/viewpoint.h"

#include <functional>

namespace burin {

/// What mesh.vert reads for each instance.
using InstanceRecord = std::array<vec4, 4>;

struct ShownInstances {
    std::vector<InstanceRecord> records;
    std::vector<const Instance*> instances;
};

/// Draws batches with shaders/surface/mesh.vert, leaving out instances that are out of view, the far sides of solids
/// and what the section cuts away. Decals come out on top.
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
        /// Off where only the shape counts, and not which of two faces in one plane shows.
        bool liftsDecals = true;
    };

    explicit MeshDrawer(gl::Programs& programs) : m_programs(programs) {}

    void draw(const DrawList& list, const Viewpoint& viewpoint, const Job& job);
    /// Fills only the depth buffer.
    void drawDepth(const DrawList& list, const Viewpoint& viewpoint);

    ImageTextures& textures() { return m_textures; }

    /// The definitions with which a shader that fills the depth buffer must draw this batch.
    static QStringList holeDefines(const Batch& batch);
    /// Those with which paintedLineWeight() reads the batch's dabs.
    static QStringList lineWeightDefines(const Batch& batch);
    static gl::ProgramKey depthProgram(const Batch& batch);

private:
    void applySurface(const gl::Program& program, const Batch& batch);
    void drawInstances(const gl::Program& program, const Batch& batch, const ShownInstances& shown, bool liftsDecals,
                       double wiresBelow) const;
    void bindInstances(const Batch& batch, std::span<const InstanceRecord> records) const;

    gl::Programs& m_programs;
    ImageTextures m_textures;
    gl::Buffer m_instances;
};

} // namespace burin
