#pragma once

#include "core/export/vector/survey.h"
#include "render/renderer.h"

namespace burin::vectors {

/// Runs the renderer's own lighting, styles and edge finder over the frame's region, and keeps the lines instead of
/// the picture. Every style in the scene must be made of lines. `penWidth` is in samples, and 0 for print.
Survey surveyOf(const Renderer& renderer, const Scene& scene, const Frame& frame, double penWidth,
                const Progress& progress);

} // namespace burin::vectors
