#pragma once

#include "core/direction/diffusion.h"

namespace burin {

/// What the tubes around a cell ask of its direction.
struct TubePull {
    mat3 axes{0};          ///< The sum of a·aᵀ over their axes a, each times its stiffness.
    float stiffness = 0;   ///< The sum of those stiffnesses.
    float unexplained = 1; ///< From 0 on a clear tube to 1 where the cell lies on none.
};

/// The size of the smallest forms that a `detail` follows, in roots of the piece's area.
float smallestForm(float detail);

/// Finds fingers, limbs, horns and trunks. Averaged over a tube, normals cancel, and spread over a plane: the plane
/// across its axis. A ridge spreads them too, but they do not cancel there.
std::vector<TubePull> findTubes(const SurfaceGraph& graph, Diffusion& diffusion, float detail);

} // namespace burin
