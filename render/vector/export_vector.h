#pragma once

#include "core/base/error.h"
#include "core/export/vector/vector_options.h"
#include "render/renderer.h"

namespace burin {

/// Writes the frame's region as curves: as PDF if `path` ends in ".pdf", else as SVG. The scene's lines must be solved,
/// and the renderer's context current. The frame's pass, quality and overlays are ignored.
PlotFigures exportVector(Renderer& renderer, const Scene& scene, const Frame& frame, const VectorOptions& options,
                         const QString& path, const Progress& progress, Warnings& warnings);

} // namespace burin
