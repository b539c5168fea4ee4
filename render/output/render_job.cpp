#include "render/output/render_job.h"

#include "core/base/file_io.h"
#include "core/export/animation/video_encoder.h"
#include "core/form/early_relief.h"
#include "core/pipeline/missing_lines.h"
#include "render/context/offscreen_context.h"
#include "render/output/occupied_area.h"
#include "render/renderer.h"

#include <QFileInfo>
#include <QPainter>

#include <future>

namespace burin {
namespace {

bool isPngPath(const QString& path) {
    return path.endsWith(".png", Qt::CaseInsensitive);
}

QColor pageColor(const Scene& scene, const QString& key) {
    const vec3 color = scene.look.vector(key);
    return QColor::fromRgbF(color.r, color.g, color.b);
}

/// A sequence is drawn whole, since each change of size would cost new buffers.
QRect areaToRender(const Scene& scene, const RenderJob& job) {
    return job.sequence ? job.frame.region() : occupiedArea(scene, job.frame);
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

void writePng(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress) {
    // At most this many pixels are in memory at once, however large the picture.
    constexpr int bandPixels = 1 << 25;
    const QSize size = job.frame.size;
    const int bandHeight = std::min(bandPixels / size.width(), 2048);
    const QRect area = areaToRender(scene, job);
    writeFile(job.path, [&](QIODevice& device) {
        PngStream png(
            device, {size, pageColor(scene, "ink.color"), pageColor(scene, "paper.color"), job.frame.transparentPaper},
            job.print);
        Frame band = job.frame;
        band.transparentPaper = band.transparentPaper && !job.print.twoColor;
        for (int top = 0; top < size.height(); top += bandHeight) {
            band.tile = {0, top, size.width(), std::min(bandHeight, size.height() - top)};
            const auto share = [&](int row) { return float(row) / float(size.height()); };
            png.append(
                renderBand(renderer, scene, band, area, progress.part(share(top), share(band.tile.bottom() + 1))));
        }
        png.finish();
        progress.report(1);
    });
}

void writePicture(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress,
                  Warnings& warnings) {
    if (isPngPath(job.path)) {
        writePng(renderer, scene, job, progress);
    } else {
        exportVector(renderer, scene, job.frame, job.vector, job.path, progress, warnings);
    }
}

void writeSequence(Renderer& renderer, Scene& scene, const RenderJob& job, const Progress& progress,
                   Warnings& warnings) {
    const Sequence& sequence = *job.sequence;
    const FrameRange range = framesOf(scene, sequence, job.frame.moment.clip);
    const Take start{job.frame.camera, job.frame.moment, scene.look};
    std::optional<VideoEncoder> video;
    if (isVideoPath(job.path)) {
        video.emplace(job.path, job.frame.size, sequence.framesPerSecond / range.step);
    }
    for (int index = 0; index < range.count(); ++index) {
        const int number = range.first + index * range.step;
        const auto count = float(range.count());
        const Progress drawing =
            progress.part(float(index) / count, float(index + 1) / count, "Frame " + std::to_string(number));
        const Take take = takeAt(scene, sequence, start, number);
        RenderJob picture = job;
        picture.frame.camera = take.camera;
        picture.frame.moment = take.moment;
        picture.path = isNumberedPath(job.path) ? numberedPath(job.path, number) : job.path;
        scene.look = take.look;
        if (video) {
            picture.frame.transparentPaper = false;
            video->append(renderer.render(scene, picture.frame, drawing));
        } else if (!sequence.resume || QFileInfo(picture.path).size() == 0) {
            writePicture(renderer, scene, picture, drawing, warnings);
            warnings.removeDuplicates();
        }
    }
    if (video) {
        video->finish(progress);
    }
}

/// Directions and lines that cost nothing and mean nothing, where the scene has none yet.
Scene withBlanksFilled(Scene scene) {
    for (auto& [id, asset] : scene.meshes) {
        if (asset.directions.empty()) {
            asset.directions = asset.bakedDirections = DirectionField(asset.mesh->positions.size(), vec4(0, 1, 0, 1));
        }
        if (asset.lines.empty()) {
            asset.lines = {PagedArray<LineTriangle>(asset.mesh->triangles.size(), {}), vec2(1)};
        }
    }
    return scene;
}

} // namespace

void runRenderJob(Scene scene, const RenderJob& job, const Progress& progress, Warnings& warnings) {
    const float solvingShare = job.sequence ? 0.02F : 0.4F;
    const bool needsLines = job.frame.pass == Pass::Ink || job.frame.pass == Pass::Tone;
    const bool rehearses = needsLines && !job.sequence && isPngPath(job.path) && !missingLines(scene).empty();
    const Scene unsolved = scene;
    // Starting the driver, building programs and drawing shadows need neither directions nor lines.
    std::future<void> solving = std::async(std::launch::async, [&] {
        if (job.beforeSolving) {
            job.beforeSolving(scene, progress.part(0, solvingShare / 3));
        }
        if (needsLines) {
            solveMissingLines(scene, LineDemand::ForMaterials, progress.part(solvingShare / 3, solvingShare));
        }
    });
    std::optional<EarlyRelief> relief;
    if (needsLines) {
        relief.emplace(unsolved);
    }
    const OffscreenContext context;
    Renderer renderer;
    if (rehearses) {
        Frame first = job.frame;
        first.tile = areaToRender(unsolved, job);
        renderer.rehearse(withBlanksFilled(unsolved), first);
    }
    solving.get();
    if (relief) {
        relief->addTo(scene, progress.part(solvingShare, solvingShare));
    }
    const Progress drawing = progress.part(solvingShare, 1, "Drawing");
    if (job.sequence) {
        writeSequence(renderer, scene, job, drawing, warnings);
    } else {
        writePicture(renderer, scene, job, drawing, warnings);
    }
}

} // namespace burin
