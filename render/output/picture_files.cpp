#include "render/output/picture_files.h"

#include "core/base/file_io.h"
#include "core/export/print/open_raster.h"
#include "core/strokes/techniques.h"
#include "render/occupied_area.h"

#include <QBuffer>
#include <QPainter>

namespace burin {
namespace {

QColor pageColor(const Scene& scene, VectorKey key) {
    const vec3 color = scene.look.vector(key);
    return QColor::fromRgbF(color.r, color.g, color.b);
}

QImage renderBand(Renderer& renderer, const Scene& scene, const Frame& band, const QRect& area,
                  const Progress& progress) {
    if (area.contains(band.tile)) {
        return renderer.render(scene, band, progress);
    }
    QImage picture = barePaper(scene, band);
    if (area.intersects(band.tile)) {
        Frame part = band;
        part.tile &= area;
        const QImage drawn = renderer.render(scene, part, progress);
        QPainter(&picture).drawImage(part.tile.topLeft() - band.tile.topLeft(), drawn);
    }
    progress.report(1);
    return picture;
}

void streamPng(Renderer& renderer, const Scene& scene, const RenderJob& job, const QRect& area, QIODevice& device,
               const Progress& progress) {
    // At most this many pixels are in memory at once, however large the picture.
    constexpr int bandPixels = 1 << 25;
    const QSize size = job.frame.size;
    const int bandHeight = std::min(bandPixels / size.width(), 2048);
    PngStream png(device,
                  {size, pageColor(scene, "ink.color"), pageColor(scene, "paper.color"), job.frame.transparentPaper},
                  job.print);
    Frame band = job.frame;
    band.transparentPaper = band.transparentPaper && !job.print.twoColor;
    for (int top = 0; top < size.height(); top += bandHeight) {
        band.tile = {0, top, size.width(), std::min(bandHeight, size.height() - top)};
        const auto share = [&](int row) { return float(row) / float(size.height()); };
        png.append(renderBand(renderer, scene, band, area, progress.part(share(top), share(band.tile.bottom() + 1))));
    }
    png.finish();
    progress.report(1);
}

} // namespace

/// A sequence is drawn whole, since each change of size would cost new buffers.
QRect areaToRender(const Scene& scene, const RenderJob& job) {
    return job.sequence ? job.frame.region() : occupiedArea(scene, job.frame);
}

void writePng(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress) {
    writeFile(job.path,
              [&](QIODevice& device) { streamPng(renderer, scene, job, areaToRender(scene, job), device, progress); });
}

void writeLayers(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress) {
    constexpr float pictureCount = 5;
    float done = 0;
    const auto pngOf = [&](Plate plate, bool isTransparent, const QRect& area) {
        return [&, plate, isTransparent, area] {
            RenderJob layer = job;
            layer.frame.plate = plate;
            layer.frame.transparentPaper = isTransparent;
            QBuffer bytes;
            bytes.open(QIODevice::WriteOnly);
            streamPng(renderer, scene, layer, area, bytes,
                      progress.part(done / pictureCount, (done + 1) / pictureCount));
            ++done;
            return bytes.data();
        };
    };
    const auto thumbnail = [&](QSize size) {
        Frame small = job.frame;
        small.size = size * 2;
        return renderer.render(scene, small).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    const QRect area = areaToRender(scene, job);
    const bool isFilled = std::ranges::any_of(scene.materials, [](const auto& entry) { return hasFill(entry.second); });
    const OpenRaster picture{.size = job.frame.size,
                             .dpi = job.print.dpi,
                             .layers = {{"Paper", pngOf(Plate::All, false, {}), !job.frame.transparentPaper},
                                        {"Flat colour", pngOf(Plate::Fill, true, isFilled ? area : QRect())},
                                        {"Hatching", pngOf(Plate::Hatching, true, area)},
                                        {"Outlines", pngOf(Plate::Outlines, true, area)}},
                             .mergedPng = pngOf(Plate::All, job.frame.transparentPaper, area),
                             .thumbnail = thumbnail};
    writeFile(job.path, [&](QIODevice& device) {
        try {
            writeOpenRaster(picture, device);
        } catch (const Error& error) {
            throw Error(job.path, error.message());
        }
    });
}

} // namespace burin
