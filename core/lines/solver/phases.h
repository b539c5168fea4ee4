#pragma once

#include "core/lines/solver/patch.h"

namespace burin {

/// For each node, the coordinate up to a whole multiple of `quantum`, so that it best matches the rise along
/// each side. Being
/// periodic, it closes loops and places forks by itself (Knöppel et al. 2015, "Stripe Patterns on Surfaces").
/// `heldNodes` gives the value of each node that is held, and NaN for the others.
std::vector<double> solvePhases(const Patch& patch, const std::vector<float>& rises,
                                const std::vector<double>& heldNodes, double quantum);

} // namespace burin
