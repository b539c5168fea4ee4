#pragma once

#include "core/base/error.h"
#include "core/export/animation/sequence.h"
#include "core/export/print/png_stream.h"
#include "render/vector/export_vector.h"

namespace burin {

/// All that the command line and the Export dialog can ask of a picture or an animation.
struct RenderJob {
    /// Its suffix picks PNG, ORA, SVG, PDF, MP4 or GIF. For pictures of a sequence its name holds `####`.
    QString path;
    Frame frame;
    PrintOptions print;
    VectorOptions vector;
    /// The length on paper over the true length. It draws without perspective, and the camera only gives the side.
    std::optional<double> scale;
    std::optional<Sequence> sequence;
    /// May give the scene its directions. It runs on another thread, while the driver starts.
    std::function<void(Scene&, const Progress&)> beforeSolving;
};

/// Solves missing lines, draws in a context of its own, and writes each file whole or not at all. Any thread may call
/// it.
void runRenderJob(Scene scene, const RenderJob& request, const Progress& progress, Warnings& warnings);

} // namespace burin
