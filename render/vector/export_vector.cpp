#include "render/vector/export_vector.h"

#include "core/base/file_io.h"
#include "core/export/vector/page.h"
#include "render/vector/surveyor.h"
#include "render/vector/vector_scene.h"

#include <QFileInfo>

namespace burin {
namespace {

/// Curves have no resolution, so even a small picture is traced finely. A large one is traced more
/// finely, as far as memory allows.
Frame tracedFrame(const Frame& frame) {
    constexpr double leastHeight = 1.5 * referenceHeight;
    constexpr double mostPixels = 3840.0 * 2160;
    constexpr double longestSide = 32'768;
    const QRect region = frame.region();
    const double scale = std::min({std::max(leastHeight / frame.size.height(), 1.0),
                                   std::sqrt(mostPixels / region.width() / region.height()),
                                   longestSide / std::max(region.width(), region.height())});
    const auto scaled = [scale](QSize size) { return (size * scale).expandedTo({1, 1}); };
    Frame traced{.camera = frame.camera, .size = scaled(frame.size), .moment = frame.moment};
    traced.tile = QRect(region.topLeft() * scale, scaled(region.size())) & QRect(QPoint(), traced.size);
    return traced;
}

dvec2 extentOf(const Frame& frame) {
    return {frame.region().width(), frame.region().height()};
}

} // namespace

PlotFigures exportVector(Renderer& renderer, const Scene& scene, const Frame& frame, const VectorOptions& options,
                         const QString& path, const Progress& progress, Warnings& warnings) {
    using namespace vectors;
    const Frame traced = tracedFrame(frame);
    Page page{.title = QFileInfo(path).completeBaseName(),
              .placement = placementOf(options, extentOf(frame), extentOf(traced) * double(Survey::samplesPerPixel)),
              .ink = scene.look.vector("ink.color"),
              .paper = scene.look.vector("paper.color"),
              .showsPaper = !options.plotter && !frame.transparentPaper};
    const double penSamples = options.plotter ? options.penWidth / page.placement.scale : 0;
    const double penPixels = penSamples / Survey::samplesPerPixel * referenceHeight / traced.size.height();

    const Scene drawn = vectorScene(scene, penPixels, progress.part(0, 0.1F), warnings);
    Survey survey = surveyOf(renderer, drawn, traced, penSamples, progress.part(0.1F, 0.6F, "Drawing"));
    const Progress tracing = progress.part(0.6F, 0.95F, "Tracing lines");
    if (options.plotter) {
        drawPlot(page, std::move(survey), options.penWidth, tracing);
    } else {
        drawPrint(page, std::move(survey), tracing);
    }
    tracing.report(1);
    const auto write = path.endsWith(u".pdf", Qt::CaseInsensitive) ? writePdf : writeSvg;
    writeFile(path, [&](QIODevice& file) { write(page, file); });
    return page.figures;
}

} // namespace burin
