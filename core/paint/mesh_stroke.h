#pragma once

#include "core/paint/cover.h"
#include "core/paint/repaint.h"

namespace burin {

/// What one stroke does to one mesh. Dabs do not pile up, so neither the speed of the hand nor their spacing shows.
class MeshStroke {
public:
    MeshStroke(PaintSurfaceRef surface, const MeshAsset& asset, const Brush& brush);

    /// Returns how many triangles it reaches.
    size_t add(const Dab& dab);

    /// Refines and cuts the mesh under the stroke, and paints it. The scene's mesh may have been cut since the stroke
    /// began. The cost grows with the mesh, which is copied.
    void applyTo(Scene& scene, PaintSurfaces& surfaces, const Progress& progress = {}) const;

    /// Whether the mesh is too large to apply the stroke for every frame of a drag.
    bool isSketched() const { return m_isSketched; }
    /// If it is: the asset with about the same paint on whole triangles. Each dab costs only what it reaches.
    const MeshAsset& sketch() const { return m_sketch; }

private:
    /// What one dab asks of a vertex with this normal and these directions.
    vec3 goalOf(size_t stamp, vec3 normal, vec3 start, vec3 baked) const;
    Wish wishAt(const Workpiece& piece, const Workpiece::Face& face, uint32_t vertex, vec3 normal) const;
    float weightIn(const Cover::Stamp& stamp, vec3 position, vec3 normal) const;
    void shade(Workpiece::Coat& coat, float weight) const;
    bool shade(Workpiece& piece) const;
    void sketchLines(const std::vector<uint32_t>& triangles);
    void sketchShades(const std::vector<uint32_t>& triangles);

    /// Straight lines under one dab, which run on from those of the dab before.
    struct Ruler {
        vec2 start;
        vec3 line;
        vec3 cross;
    };

    Brush m_brush;
    Cover m_cover;
    std::vector<vec3> m_means; ///< For Smooth: the mean direction under each dab.
    bool m_isSketched = false;
    MeshAsset m_sketch;
    std::vector<Ruler> m_rulers;
    std::unordered_map<uint32_t, float> m_sketched; ///< How strongly each triangle or vertex has been touched.
};

} // namespace burin
