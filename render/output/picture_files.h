#pragma once

#include "render/output/render_job.h"
#include "render/renderer.h"

namespace burin {

/// The part of the job's frame that has to be drawn. The rest is bare paper.
QRect areaToRender(const Scene& scene, const RenderJob& job);

void writePng(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress);
/// Paper, flat colour, hatching and outlines, which compose to what writePng() writes.
void writeLayers(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress);

} // namespace burin
