#pragma once

#include "core/base/progress.h"
#include "core/lines/solver/face_system.h"
#include "core/lines/solver/patch.h"

namespace burin {

struct Targets {
    std::vector<vec2> gradients; ///< One for each face, in its layout.
    double curl = 0;             ///< What was left in, in periods: about the number of forks that are needed.
};

/// The gradients nearest to the wanted ones that a coordinate can really have, mostly by varying its density. Curl
/// stays only where forks cost less than bending the lines would.
Targets removeCurl(const Patch& patch, int rounds, FaceSystem& system, const Progress& progress);

} // namespace burin
