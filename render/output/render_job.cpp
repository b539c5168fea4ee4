#include "render/output/render_job.h"

#include "core/export/animation/video_encoder.h"
#include "core/export/print/true_scale.h"
#include "core/form/early_relief.h"
#include "core/pipeline/missing_lines.h"
#include "render/context/offscreen_context.h"
#include "render/output/picture_files.h"

#include <QFileInfo>

#include <future>

namespace burin {
namespace {

bool isPngPath(const QString& path) {
    return path.endsWith(".png", Qt::CaseInsensitive);
}

bool isLayeredPath(const QString& path) {
    return path.endsWith(".ora", Qt::CaseInsensitive);
}

/// A sequence keeps one place on the page, so all of its frames must fit there.
RenderJob withScaleApplied(const Scene& scene, RenderJob job) {
    if (!job.scale) {
        return job;
    }
    std::vector<Moment> moments{job.frame.moment};
    if (job.sequence) {
        const FrameRange range = framesOf(scene, *job.sequence, job.frame.moment.clip);
        moments.clear();
        for (int index = 0; index < range.count(); ++index) {
            const Take start{job.frame.camera, job.frame.moment, scene.look};
            moments.push_back(takeAt(scene, *job.sequence, start, range.first + index * range.step).moment);
        }
        job.sequence->cameraNode = noId;
    }
    const bool isRaster = isPngPath(job.path) || isLayeredPath(job.path);
    const VectorOptions print = isRaster ? VectorOptions{.dpi = job.print.dpi} : job.vector;
    try {
        const ScaledSheet sheet = atTrueScale(scene, moments, {job.frame.camera, job.frame.size, print}, *job.scale);
        job.frame.camera = sheet.camera;
        job.frame.size = sheet.size;
        job.vector = sheet.print;
    } catch (const UsageError&) {
        throw;
    } catch (const Error& error) {
        throw Error(job.path, error.message());
    }
    return job;
}

void writePicture(Renderer& renderer, const Scene& scene, const RenderJob& job, const Progress& progress,
                  Warnings& warnings) {
    if (isPngPath(job.path)) {
        writePng(renderer, scene, job, progress);
    } else if (isLayeredPath(job.path)) {
        writeLayers(renderer, scene, job, progress);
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

void runRenderJob(Scene scene, const RenderJob& request, const Progress& progress, Warnings& warnings) {
    const RenderJob job = withScaleApplied(scene, request);
    const float solvingShare = job.sequence ? 0.02F : 0.4F;
    const bool needsLines = job.frame.isInked() || job.frame.pass == Pass::Tone;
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
