#pragma once

#include "core/direction/diffusion.h"
#include "core/direction/piece_axes.h"

namespace burin {

/// What the tubes around a cell ask of its direction.
struct TubePull {
    mat3 axes{0};          ///< The sum of a·aᵀ over their axes a, each times its stiffness.
    float stiffness = 0;   ///< The sum of those stiffnesses.
    float unexplained = 1; ///< From 0 on a clear tube to 1 where the cell lies on none.
    float slender = 0;     ///< From 0 on a trunk or a head to 1 on a limb.
};

/// The size of the smallest forms that a `detail` follows, in roots of the piece's area.
float smallestForm(float detail);

/// Finds fingers, limbs, horns and trunks, at four scales. The normals of a tube spread over one plane, the plane
/// across its axis. So do those of a rim, a ridge or a groove, but no ring closes there; they count only at high
/// detail.
std::vector<TubePull> findTubes(const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces, Diffusion& diffusion,
                                float detail);

} // namespace burin
