#pragma once

#include "core/paint/surface_walk.h"

#include <unordered_map>

namespace burin {

/// The vertices whose directions a brush has changed, and that brush's radius in mesh units.
struct ChangedPatch {
    std::vector<uint32_t> vertices;
    float radius = 0;
};

/// Solves the lines around a finished stroke with more care than there was time for during it.
void settleLines(LineField& lines, const PaintSurface& surface, const DirectionField& directions,
                 const ChangedPatch& patch, const Progress& progress = {});

/// What one stroke does to one mesh.
///
/// Dabs do not pile up. A vertex goes from where the stroke found it towards the mean of what the nearest dabs ask for,
/// as far as the strongest of them says. So neither the speed of the hand nor the spacing of the dabs shows.
class MeshStroke {
public:
    MeshStroke(PaintSurfaceRef surface, const MeshAsset& asset, const Brush& brush);

    /// Returns how many vertices it touched.
    size_t apply(const Dab& dab);
    /// Stores the directions, and updates the lines under the dabs that came since the last call.
    void commit(MeshAsset& asset);
    /// All that the stroke has turned, for settleLines.
    ChangedPatch turned() const;

private:
    struct Touch {
        vec3 start;     ///< Its direction before the stroke, signed like those of its neighbours.
        vec3 goal{0};   ///< The weighted sum of what the dabs asked for.
        float mass = 0; ///< The sum of those weights.
        float cover = 0;
        bool pending = false;
    };
    struct DabFrame;

    DabFrame frameOf(const Dab& dab, const std::vector<WalkedVertex>& walked) const;
    float weightOf(const DabFrame& frame, const WalkedVertex& walked) const;
    vec3 goalOf(const DabFrame& frame, uint32_t vertex) const;
    vec4 valueOf(uint32_t vertex, const Touch& touch) const;
    Touch& touchOf(const WalkedVertex& walked, vec3 goal);

    PaintSurfaceRef m_surface;
    Brush m_brush;
    DirectionField m_start;
    DirectionField m_baked;
    DirectionField m_directions;
    std::unordered_map<uint32_t, Touch> m_touches;
    std::vector<uint32_t> m_pending;
    float m_radius = 0; ///< Of the largest dab.
};

} // namespace burin
