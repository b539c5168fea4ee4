#include "render/output/render_job.h"

#include "core/base/file_io.h"
#include "core/export/animation/video_encoder.h"
#include "core/pipeline/missing_lines.h"
#include "render/context/offscreen_context.h"
#include "render/renderer.h"

#include <QFileInfo>

#include <future>

namespace burin {
namespace {

QColor pageColor(const Scene& scene, const QString& key) {
    const vec3 color = scene.look.vector(key);
    return QColor::fromRgbF(color.r, color.g, color.b);
}

void writePng(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress) {
    // At most this many pixels are in memory at once, however large the picture.
    constexpr int bandPixels = 1 << 25;
    const QSize size = job.frame.size;
    const int bandHeight = std::min(bandPixels / size.width(), 2048);
    writeFile(job.path, [&](QIODevice& device) {
        PngStream png(
            device, {size, pageColor(scene, "ink.color"), pageColor(scene, "paper.color"), job.frame.transparentPaper},
            job.print);
        Frame band = job.frame;
        band.transparentPaper = band.transparentPaper && !job.print.twoColor;
        for (int top = 0; top < size.height(); top += bandHeight) {
            band.tile = {0, top, size.width(), std::min(bandHeight, size.height() - top)};
            const auto share = [&](int row) { return float(row) / float(size.height()); };
            png.append(renderer.render(scene, band, progress.part(share(top), share(band.tile.bottom() + 1))));
        }
        png.finish();
        progress.report(1);
    });
}

void writePicture(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress,
                  Warnings& warnings) {
    if (job.path.endsWith(".png", Qt::CaseInsensitive)) {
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

} // namespace

void runRenderJob(Scene scene, const RenderJob& job, const Progress& progress, Warnings& warnings) {
    const float solvingShare = job.sequence ? 0.02F : 0.4F;
    // The driver takes a while to start, on one core.
    std::future<void> solving = std::async(std::launch::async, [&] {
        if (job.frame.pass == Pass::Ink || job.frame.pass == Pass::Tone) {
            solveMissingLines(scene, LineDemand::ForMaterials, progress.part(0, solvingShare));
        }
    });
    const OffscreenContext context;
    Renderer renderer;
    solving.get();
    const Progress drawing = progress.part(solvingShare, 1, "Drawing");
    if (job.sequence) {
        writeSequence(renderer, scene, job, drawing, warnings);
    } else {
        writePicture(renderer, scene, job, drawing, warnings);
    }
}

} // namespace burin
