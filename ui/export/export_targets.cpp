#include "ui/export/export_targets.h"

#include "core/base/limits.h"
#include "core/export/animation/video_encoder.h"
#include "core/export/engines/export_engine.h"
#include "core/export/print/true_scale.h"
#include "core/library/presets.h"
#include "core/pipeline/shot.h"
#include "core/scene/view_motion.h"
#include "render/output/render_job.h"

#include <QFileInfo>

namespace burin {
namespace {

using Rows = std::vector<Param>;

// In brackets, so that they are unlike the names that views and clips tend to have.
const QString viewportChoice = "(viewport)";
const QString noClipChoice = "(none)";

Rows joined(Rows first, const Rows& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Rows pictureRows(const Scene& scene, int height) {
    QStringList cameras{viewportChoice};
    for (const View& view : scene.views) {
        cameras << view.name;
    }
    const auto width = int(std::lround(height * scene.look.number("frame.aspect")));
    return {
        param::choice("camera", cameras, "Camera", "The viewport's, or a named view."),
        param::integer("width", width, 1, limits::pictureSide, "Width",
                       "A larger picture is the same drawing, sharper.")
            .in("px"),
        param::integer("height", height, 1, limits::pictureSide, "Height", "Line spacing and widths scale with it.")
            .in("px"),
    };
}

Param dpiRow() {
    return param::integer("dpi", 300, 1, 2400, "Resolution", "Pixels to the inch, which sets the printed size.")
        .in("dpi");
}

Param transparentRow() {
    return param::toggle("transparent", false, "Transparent paper", "Leaves the paper out.");
}

Param scaleRow() {
    Param row = param::text("scale", {}, "Scale",
                            "Such as 1:50, for a drawing without perspective that can be measured. Leave it empty to "
                            "print what the camera shows.");
    row.choices = QStringList{"2:1", "1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100"};
    return row;
}

Param pageRow(const QString& value, const QString& more) {
    Param row = param::text("page", value, "Page",
                            "Such as A4, letter, A3-landscape, 300x200 in millimetres, or 11x8.5in." + more);
    row.choices = pageSizeNames();
    return row;
}

bool isFilledIn(const ExportRequest& request, const QString& key) {
    return request.settings.contains(key) && !request.text(key).trimmed().isEmpty();
}

Param vectorFormatRow() {
    return param::choice("format", {"svg", "pdf"}, "Format", "The kind of file.");
}

Rows animationRows(const Scene& scene) {
    QStringList clips;
    for (const ClipRef& clip : scene.clips) {
        clips << clip->name;
    }
    const QStringList formats = canEncodeVideo() ? QStringList{"png", "mp4", "gif"} : QStringList{"png"};
    return {
        param::choice("format", formats, "Format", "Numbered pictures or, where ffmpeg is installed, a video."),
        param::choice("move", {"turntable", "tour", "still"}, "Camera move",
                      "A tour glides through the presented views."),
        param::choice("clip", clips << noClipChoice, "Clip", "The animation that plays, in a loop."),
        param::integer("fps", 24, 1, 120, "Frame rate", "Frames a second."),
        param::number("turn", 5, 0.1, 60, "One turn", "How long the turntable takes.")
            .in("s")
            .when("move", {"turntable"}),
        param::text("frames", {}, "Frames", "A-B or A-B:STEP. Leave it empty for one whole turn, tour or clip."),
        param::toggle("resume", false, "Resume", "Keeps the frames that exist already.").when("format", {"png"}),
    };
}

RenderJob pictureJob(const ExportRequest& request) {
    RenderJob job{.path = request.path};
    const View* view = findView(request.scene, request.text("camera"));
    job.frame.moment = request.viewport.moment;
    job.frame.size = {int(request.number("width")), int(request.number("height"))};
    const double aspect = request.number("width") / request.number("height");
    job.frame.camera = view != nullptr
                           ? carriedCamera(request.scene, view->node,
                                           cameraFor(request.scene, {view->name}, {}, aspect), {}, job.frame.moment)
                           : request.viewport.camera;
    job.frame.transparentPaper = request.settings.contains("transparent") && request.toggle("transparent");
    if (isFilledIn(request, "scale")) {
        job.scale = parseScale(request.text("scale"));
    }
    return job;
}

void exportPrint(const ExportRequest& request, const Progress& progress, Warnings& warnings) {
    RenderJob job = pictureJob(request);
    if (request.settings.contains("pass")) {
        job.frame.pass = Pass(passNames().indexOf(request.text("pass")));
    }
    job.print = {request.number("dpi"), request.settings.contains("twoColor") && request.toggle("twoColor")};
    runRenderJob(request.scene, job, progress, warnings);
}

void exportCurves(const ExportRequest& request, const Progress& progress, Warnings& warnings) {
    RenderJob job = pictureJob(request);
    job.vector.dpi = request.number("dpi");
    if (isFilledIn(request, "page")) {
        job.vector.page = parsePageSize(request.text("page"));
    }
    runRenderJob(request.scene, job, progress, warnings);
}

void exportPlot(const ExportRequest& request, const Progress& progress, Warnings& warnings) {
    RenderJob job = pictureJob(request);
    job.vector = {.plotter = true,
                  .penWidth = request.number("pen"),
                  .page = parsePageSize(request.text("page")),
                  .margin = request.number("margin")};
    runRenderJob(request.scene, job, progress, warnings);
}

void checkSheet(const ExportRequest& request) {
    if (isFilledIn(request, "page") || request.settings.contains("pen")) {
        parsePageSize(request.text("page"));
    }
    if (isFilledIn(request, "scale")) {
        parseScale(request.text("scale"));
    }
}

void checkFrames(const ExportRequest& request) {
    if (const QString frames = request.text("frames"); !parseFrameRange(frames) && !frames.trimmed().isEmpty()) {
        throw Error(QString("The frames cannot be \"%1\". Give A-B or A-B:STEP, as in 0-119.").arg(frames));
    }
}

void exportAnimation(const ExportRequest& request, const Progress& progress, Warnings& warnings) {
    RenderJob job = pictureJob(request);
    const Moment shown = job.frame.moment;
    job.frame.moment = {findClip(request.scene, request.text("clip")) != nullptr ? request.text("clip") : QString(), 0};
    job.sequence = {.move =
                        Sequence::CameraMove(QStringList{"still", "turntable", "tour"}.indexOf(request.text("move"))),
                    .framesPerSecond = request.number("fps"),
                    .turnSeconds = request.number("turn"),
                    .range = parseFrameRange(request.text("frames")),
                    .resume = request.toggle("resume")};
    if (const View* view = findView(request.scene, request.text("camera"))) {
        job.frame.camera = carriedCamera(request.scene, view->node, job.frame.camera, shown, job.frame.moment);
        job.sequence->cameraNode = view->node;
    }
    if (!isVideoPath(job.path) && !isNumberedPath(job.path)) {
        job.path.insert(job.path.lastIndexOf('.'), "-####");
    }
    runRenderJob(request.scene, job, progress, warnings);
}

template <Engine engine>
void exportEngine(const ExportRequest& request, const Progress& progress, Warnings& warnings) {
    exportToEngine(request.scene, engine, request.path, progress, warnings);
}

void exportLook(const ExportRequest& request, const Progress& /*progress*/, Warnings& /*warnings*/) {
    Preset preset = presetOf(request.scene);
    preset.name = QFileInfo(request.path).completeBaseName();
    savePreset(preset, request.path);
}

} // namespace

std::vector<ExportTarget> exportTargets(const Scene& scene) {
    const Param twoColor =
        param::toggle("twoColor", false, "Two colours", "Only pure ink and pure paper, with no smoothing.");
    const Param pass =
        param::choice("pass", passNames(), "Shows", "The whole drawing, or one of the passes that it is made from.");
    const Rows plotterRows{
        vectorFormatRow(),
        param::number("pen", VectorOptions().penWidth, VectorOptions::finestPen, VectorOptions::broadestPen,
                      "Pen width", "The width of the line that the pen leaves.")
            .in("mm"),
        pageRow("A4", {}),
        param::number("margin", VectorOptions().margin, 0, 100, "Margin", "What stays bare around the picture.")
            .in("mm"),
        scaleRow(),
    };
    return {
        {"Picture", "A PNG for screen or print, up to 32,768 pixels a side.",
         joined(pictureRows(scene, 2160), {dpiRow(), scaleRow(), pass, transparentRow(), twoColor}), "png", exportPrint,
         checkSheet},
        {"Layers", "An OpenRaster file for Krita and GIMP, with paper, flat colour, hatching and outlines.",
         joined(pictureRows(scene, 2160), {dpiRow(), scaleRow(), transparentRow()}), "ora", exportPrint, checkSheet},
        {"Vector",
         "Lines and outlines as tapered curves, sharp at any size.",
         joined(pictureRows(scene, 1080),
                {vectorFormatRow(), dpiRow(), pageRow({}, " Leave it empty for just the picture."), scaleRow(),
                 transparentRow()}),
         {},
         exportCurves,
         checkSheet},
        {"Pen plotter",
         "Centre lines only, ordered for a short plot. Darks are built from repeated passes.",
         joined(pictureRows(scene, 1080), plotterRows),
         {},
         exportPlot,
         checkSheet},
        {"Animation",
         "A turntable, a tour of the views or a clip. Pictures get their frame number after the name.",
         joined(pictureRows(scene, 1080), animationRows(scene)),
         {},
         exportAnimation,
         checkFrames},
        {"three.js",
         "A folder with the baked scene, an ES module that draws it in ink, and a page that presents it.",
         {},
         {},
         exportEngine<Engine::ThreeJs>},
        {"Godot",
         "A Godot 4 project with the baked scene, shaders, materials, lights, cameras and outlines.",
         {},
         {},
         exportEngine<Engine::Godot>},
        {"Unity",
         "A Unity 6 URP package with the baked scene, the hatch shader, materials and the outline feature. "
         "It has not been run in Unity.",
         {},
         {},
         exportEngine<Engine::Unity>},
        {"Preset",
         "The look without the geometry: materials, lights, outlines, ink and paper, and views.",
         {},
         presetSuffix,
         exportLook},
    };
}

} // namespace burin
