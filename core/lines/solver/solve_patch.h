#pragma once

#include "core/base/progress.h"
#include "core/lines/solver/patch.h"

namespace burin {

/// The coordinate at each corner of a patch without held faces, in periods.
std::vector<double> solvePatch(const Patch& patch, const Progress& progress);

struct HeldSolution {
    std::vector<double> values; ///< None if it would take a fork.
    double strayShare = 1;      ///< Of the free area, where the lines do not run as they should.
};

/// The same for a patch whose lines have to bend into those of its held faces.
HeldSolution solveHeldPatch(const Patch& patch, const Progress& progress);

} // namespace burin
