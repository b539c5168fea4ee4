#include "render/vector/export_vector.h"

#include "core/base/file_io.h"
#include "core/export/print/vector_dots.h"
#include "core/export/print/vector_fills.h"
#include "core/strokes/techniques.h"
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

bool hasAny(const Scene& scene, bool (*trait)(const Material&)) {
    return std::ranges::any_of(scene.materials, [trait](const auto& entry) { return trait(entry.second); });
}

/// The flat colour lies under the layers that the page has already.
void addFlatColor(vectors::Page& page, Renderer& renderer, const Scene& scene, Frame traced, Warnings& warnings) {
    if (!hasAny(scene, hasFill)) {
        return;
    }
    traced.plate = Plate::Fill;
    traced.quality = Quality::Draft;
    traced.transparentPaper = true;
    if (!vectors::addFills(page, renderer.render(scene, traced))) {
        warnings << "Flat colour from a texture is traced in at most 32 colours. A PNG or ORA file keeps them all.";
    }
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

    Scene drawn = vectorScene(scene, penPixels, progress.part(0, 0.1F), warnings);
    if (options.plotter && options.isMeasured) {
        drawn.look.set("outline.width", std::min(drawn.look.number("outline.width"), penPixels));
        for (const NumberKey key : std::array<NumberKey, 3>{"outline.swell", "outline.taper", "outline.wobble"}) {
            drawn.look.set(key, 0.0);
        }
    }
    Survey survey = surveyOf(renderer, drawn, traced, penSamples, progress.part(0.1F, 0.6F, "Drawing"));
    const Progress tracing = progress.part(0.6F, 0.95F, "Tracing lines");
    if (options.plotter) {
        drawPlot(page, std::move(survey), options.penWidth, tracing);
    } else {
        const std::vector<Layer> dots = hasAny(drawn, hasDots) ? takeDots(survey, page) : std::vector<Layer>();
        drawPrint(page, std::move(survey), tracing);
        const bool hasSolids = !page.layers.empty() && page.layers.front().name == u"Solids";
        page.layers.insert(page.layers.begin() + (hasSolids ? 1 : 0), dots.begin(), dots.end());
        addFlatColor(page, renderer, drawn, traced, warnings);
    }
    tracing.report(1);
    const auto write = path.endsWith(u".pdf", Qt::CaseInsensitive) ? writePdf : writeSvg;
    writeFile(path, [&](QIODevice& file) { write(page, file); });
    return page.figures;
}

} // namespace burin
