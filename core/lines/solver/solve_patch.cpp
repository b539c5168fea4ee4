#include "core/lines/solver/solve_patch.h"

#include "core/lines/solver/curl_removal.h"
#include "core/lines/solver/fitting.h"

namespace burin {

std::vector<double> solvePatch(const Patch& patch, Effort, const Progress& progress) {
    const Targets targets = removeCurl(patch, 5, progress.part(0, 0.5F));
    Coordinate coordinate = placeCuts(patch, targets.gradients, 1);
    fitCoordinate(patch, targets.gradients, 5, coordinate, progress.part(0.6F, 1));
    return unwrap(patch, coordinate);
}

} // namespace burin
