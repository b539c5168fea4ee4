#pragma once

#include "core/scene/pose.h"

namespace burin {

/// Where a stroke or dab may go. The seeds below any priority are spread evenly over the picture.
struct Seed {
    vec2 place{0};      ///< In picture heights from the picture's middle, with Y up.
    float priority = 0; ///< The share of all seeds that come before it.
    float depth = 0;    ///< In camera distances, for a seed on a surface; else 0.
    float chance = 0;   ///< From 0 to 1; the mark takes its irregularities from it.
};

/// A part of the picture, in the units of Seed::place.
struct SeedWindow {
    vec2 low{0};
    vec2 high{0};
    bool holds(vec2 place) const {
        return place.x >= low.x && place.y >= low.y && place.x < high.x && place.y < high.y;
    }
};

/// The Halton sequence in the bases 2 and 3.
vec2 haltonPoint(uint32_t index);

/// Appends the seeds within the window, in order of priority. `density` counts those in a square of the picture's
/// height, which repeats to all sides.
void addScreenSeeds(std::vector<Seed>& seeds, double density, uint32_t variation, const SeedWindow& window);

/// One part of an object, as it stands before a camera.
struct SeededSurface {
    const Mesh& mesh;
    MeshPart part;
    const std::vector<dvec3>& worldPositions;
    const Camera& camera;
};

/// Appends seeds that are fixed to the surface, whether hidden or not, and yet have that density in the picture. As a
/// surface grows in the picture, its seeds stay and their priorities fall, and new ones come in with a priority of 1.
void addSurfaceSeeds(std::vector<Seed>& seeds, const SeededSurface& surface, double density, uint32_t variation,
                     const SeedWindow& window);

} // namespace burin
