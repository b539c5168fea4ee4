#include "core/pipeline/prepare_drawing.h"

#include "core/form/modelling.h"
#include "core/outlines/found_lines.h"
#include "core/pipeline/missing_lines.h"

namespace burin {

void prepareDrawing(Scene& scene, const Progress& progress) {
    measureMissingRelief(scene, progress.part(0, 0.15F));
    findMissingOutlines(scene, progress.part(0.15F, 0.25F));
    solveMissingLines(scene, LineDemand::ForMaterials, progress.part(0.25F, 1));
}

} // namespace burin
