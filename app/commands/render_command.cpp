#include "app/commands/commands.h"
#include "app/commands/scene_options.h"
#include "app/heap.h"
#include "core/base/limits.h"
#include "core/export/animation/video_encoder.h"
#include "core/export/print/true_scale.h"
#include "core/pipeline/shot.h"
#include "core/scene/view_motion.h"
#include "render/context/offscreen_context.h"
#include "render/output/render_job.h"

#include <QRegularExpression>

namespace burin::cli {
namespace {

QSize sizeOption(const Arguments& arguments) {
    if (!arguments.has("size")) {
        return Frame().size;
    }
    const auto match = QRegularExpression("^ *(\\d+) *[xX×] *(\\d+) *$").match(arguments.text("size"));
    const double width = match.captured(1).toDouble();
    const double height = match.captured(2).toDouble();
    if (std::min(width, height) < 1 || std::max(width, height) > limits::pictureSide) {
        throw arguments.wrongValue("size", "WxH, as in 1920x1080, within the limit of 32,768 pixels a side");
    }
    return {int(width), int(height)};
}

Shot shotOptions(const Arguments& arguments) {
    Shot shot{.view = arguments.text("view"),
              .zoom = arguments.number("zoom", 1, 0.001, 10'000),
              .orthographic = arguments.has("ortho"),
              .turning = arguments.has("turntable")};
    if (arguments.has("orbit")) {
        const std::vector<double> angles = parseNumbers(arguments.text("orbit"));
        if (angles.size() != 2) {
            throw arguments.wrongValue("orbit", "YAW,PITCH in degrees, as in 30,15");
        }
        shot.orbit = {angles[0], angles[1]};
    }
    return shot;
}

std::optional<Sequence> sequenceOptions(const Arguments& arguments, const QString& path) {
    using Move = Sequence::CameraMove;
    if (arguments.has("turntable") && arguments.has("tour")) {
        throw UsageError("--turntable and --tour both move the camera. Choose one.");
    }
    Sequence sequence;
    sequence.move = arguments.has("tour") ? Move::Tour : (arguments.has("turntable") ? Move::Turntable : Move::Still);
    sequence.framesPerSecond = arguments.number("fps", sequence.framesPerSecond, 1, 240);
    sequence.turnSeconds = arguments.number("turn", sequence.turnSeconds, 0.1, 3600);
    sequence.resume = arguments.has("resume");
    sequence.range = arguments.has("frames") ? parseFrameRange(arguments.text("frames")) : std::nullopt;
    if (arguments.has("frames") && !sequence.range) {
        throw arguments.wrongValue("frames", "A-B or A-B:STEP with A no larger than B, as in 0-119");
    }
    const bool numbered = path.contains("##") && isNumberedPath(path);
    if (!sequence.range && sequence.move == Move::Still && !isVideoPath(path) && !(numbered && arguments.has("clip"))) {
        return std::nullopt;
    }
    if (!isVideoPath(path) && !isNumberedPath(path) && !(sequence.range && sequence.range->count() == 1)) {
        throw UsageError(
            path, "a sequence needs a place for the frame number. Put #### in the name, or end it in .mp4 or .gif.");
    }
    return sequence;
}

/// Refuses options that the kind of file would silently ignore.
void requireFittingOptions(const Arguments& arguments, const QString& path) {
    const bool isPng = path.endsWith(".png", Qt::CaseInsensitive);
    const bool isLayered = path.endsWith(".ora", Qt::CaseInsensitive);
    const bool isVector = !isPng && !isLayered && !isVideoPath(path);
    const bool plots = isVector && arguments.has("plotter");
    const std::vector<std::tuple<QString, bool, QString>> rules{
        {"two-color", isPng, "PNG"},
        {"transparent", !isVideoPath(path), "PNG, ORA, SVG or PDF"},
        {"scale", !isVideoPath(path), "PNG, ORA, SVG or PDF"},
        {"resume", !isVideoPath(path), "numbered pictures"},
        {"pass", (!isVector && !isLayered) || arguments.text("pass") == "ink", "PNG or video"},
        {"plotter", isVector, "SVG or PDF"},
        {"pen", plots, "SVG or PDF with --plotter"},
        {"page", isVector, "SVG or PDF"},
        {"margin", isVector, "SVG or PDF"},
    };
    for (const auto& [option, fits, kinds] : rules) {
        if (arguments.has(option) && !fits) {
            throw UsageError(
                path, QString("--%1 works only for %2. Leave it out, or write that kind of file.").arg(option, kinds));
        }
    }
}

std::optional<double> scaleOption(const Arguments& arguments) {
    if (!arguments.has("scale")) {
        return std::nullopt;
    }
    for (const char* other : {"zoom", "turntable", "tour"}) {
        if (arguments.has(other)) {
            throw UsageError(QString("--scale and --%1 both decide what the page shows. Choose one.").arg(other));
        }
    }
    return parseScale(arguments.text("scale"));
}

RenderJob jobOptions(const Arguments& arguments) {
    RenderJob job{.path = arguments.output({"png", "svg", "pdf", "ora", "mp4", "gif"})};
    requireFittingOptions(arguments, job.path);
    job.frame.size = sizeOption(arguments);
    job.frame.moment.seconds = arguments.number("time", 0, 0, 1e6);
    job.frame.pass = Pass(arguments.choice("pass", passNames()));
    job.frame.transparentPaper = arguments.has("transparent");
    job.print.dpi = arguments.number("dpi", job.print.dpi, 1, 100'000);
    job.print.twoColor = arguments.has("two-color");
    job.vector.dpi = job.print.dpi;
    job.vector.plotter = arguments.has("plotter");
    job.vector.penWidth =
        arguments.number("pen", job.vector.penWidth, VectorOptions::finestPen, VectorOptions::broadestPen);
    job.vector.margin = arguments.number("margin", job.vector.margin, 0, 1000);
    if (arguments.has("page")) {
        job.vector.page = parsePageSize(arguments.text("page"));
    }
    job.scale = scaleOption(arguments);
    job.sequence = sequenceOptions(arguments, job.path);
    return job;
}

void runRender(const Arguments& arguments, Terminal& terminal) {
    RenderJob job = jobOptions(arguments);
    const Shot shot = shotOptions(arguments);
    const float openingShare = job.sequence ? 0.02F : 0.2F;
    const std::shared_future<void> driver = preloadDriver();
    const EarlyMemory memory(job.frame.size, driver);
    Scene scene = readScene(arguments, terminal.progress.part(0, openingShare), terminal.warnings);
    try {
        Frame& frame = job.frame;
        // Where time passes and no clip is named, the first plays, unless the camera is what moves.
        frame.moment =
            momentOption(arguments, scene, job.sequence && job.sequence->move == Sequence::CameraMove::Still);
        frame.camera = cameraFor(scene, shot, frame.moment.clip, double(frame.size.width()) / frame.size.height());
        frame.camera = carriedCamera(scene, cameraNodeOf(scene, shot), frame.camera, {}, frame.moment);
        if (job.sequence) {
            job.sequence->cameraNode = cameraNodeOf(scene, shot);
            job.sequence->range = framesOf(scene, *job.sequence, frame.moment.clip);
        }
    } catch (const Error& error) {
        throw Error(arguments.operand(), error.message());
    }
    if (job.scale && !job.frame.camera.orthographic) {
        throw UsageError("--scale needs a drawing without perspective. Add --ortho.");
    }
    job.beforeSolving = [&](Scene& read, const Progress& progress) {
        directScene(read, arguments, progress, terminal.warnings);
    };
    runRenderJob(std::move(scene), job, terminal.progress.part(openingShare, 1), terminal.warnings);
}

} // namespace

Command renderCommand() {
    const std::vector<Option> picture{
        {"output", "OUT", "The picture or video to write. #### in its name takes the frame number."},
        {"size", "WxH", "In pixels; 1920x1080 by default. A larger picture is the same drawing, sharper."},
        {"view", "NAME", "A named view. By default the scene's first, or one that frames the model."},
        {"orbit", "YAW,PITCH", "Degrees about the subject: 0,0 looks from +Z, 0,90 from above."},
        {"zoom", "F", "2 shows the subject twice as large."},
        {"ortho", "", "Draw without perspective."},
        {"pass", "NAME", "ink (default), hatching, outlines, id, tone, direction, normal, depth, position or shaded."},
    };
    const std::vector<Option> print{
        {"dpi", "N", "Pixels to the inch, which sets the printed size; 300 by default."},
        {"transparent", "", "Leave the paper out."},
        {"two-color", "", "Only pure ink and pure paper, in a 1-bit PNG."},
        {"plotter", "", "Only centre lines, for a pen plotter."},
        {"pen", "MM", "The plotter pen's width."},
        {"page", "SIZE", "The page, such as A4, A3-landscape or 300x200 in millimetres."},
        {"scale", "1:N", "True scale on paper, with --ortho. A drawing that does not fit its page is refused."},
        {"margin", "MM", "The page's margin."},
    };
    const std::vector<Option> animation{
        {"frames", "A-B[:STEP]", "The frames to draw, from 0. By default one whole turn, tour or clip."},
        {"turntable", "", "Turn the subject."},
        {"tour", "", "Glide through the presented views."},
        {"fps", "N", "Frames a second; 24 by default."},
        {"turn", "S", "Seconds for one turn; 5 by default."},
        {"resume", "", "Keep the frames that exist, and draw only the missing ones."},
    };
    return {"render",
            "INPUT",
            "-o OUT.{png,svg,pdf,ora,mp4,gif}",
            "Draw it.",
            picture + momentOptions() + sceneOptions() + print + animation,
            runRender};
}

} // namespace burin::cli
