#pragma once

#include "core/cutting/workpiece.h"
#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

#include <unordered_map>

namespace burin {

/// The ground that a row of dabs covers on one mesh. It is a smooth function of the place, whatever the triangles: a
/// dab is a ball, of which only the surface counts that is connected within it to its centre.
class Cover {
public:
    struct Limits {
        bool frontOnly = false;
        bool stopsAtSeams = false;
        bool sparesLocked = true;
    };
    struct Stamp {
        Dab dab;
        vec3 centre;
        vec3 normal;
        float side; ///< −1 if the viewer sees the inside of the surface.

        /// In radii.
        float distanceTo(vec3 position) const { return glm::length(dab.brushFromMesh * (position - centre)); }
    };

    Cover(PaintSurfaceRef surface, MeshAsset asset, Limits limits);

    /// Returns the triangles that it reaches. The cost depends only on how many they are.
    std::vector<uint32_t> add(const Dab& dab);

    const PaintSurface& surface() const { return *m_surface; }
    const MeshAsset& asset() const { return m_asset; }
    const std::vector<Stamp>& stamps() const { return m_stamps; }
    /// Of the stamps that reach a triangle.
    std::span<const uint32_t> indicesOn(uint32_t triangle) const;
    std::vector<uint32_t> triangles() const;

    /// How far a place lies within a stamp, in radii: 1 at its centre, 0 on its rim, less outside.
    float depthIn(const Stamp& stamp, vec3 position, vec3 normal) const;
    /// The same for all stamps together, at a vertex of a face.
    float depthAt(const Workpiece& piece, const Workpiece::Face& face, uint32_t vertex) const;

    /// Until no side under the stamps is longer than `longest`, in radii.
    void refine(Workpiece& piece, float longest, const Progress& progress = {}) const;
    /// Cuts along the line that lies so deep, and flags the faces within it.
    void cut(Workpiece& piece, float depth = 0, Workpiece::Flag flag = &Workpiece::Face::chosen) const;

    /// Sides of this many radii keep a rim within a hundredth of the radius of its true curve.
    static constexpr float fineEnough = 0.25F;

private:
    bool isSeam(uint32_t side, uint32_t other) const;

    PaintSurfaceRef m_surface;
    MeshAsset m_asset;
    Limits m_limits;
    std::vector<Stamp> m_stamps;
    std::unordered_map<uint32_t, std::vector<uint32_t>> m_indices;
};

/// The same dab on another surface of the same shape, as after a cut.
Dab movedOnto(const PaintSurface& surface, const Mesh& from, Dab dab);

} // namespace burin
