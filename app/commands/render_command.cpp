#include "app/commands/commands.h"
#include "app/commands/scene_options.h"
#include "core/base/file_io.h"
#include "core/base/limits.h"
#include "core/pipeline/missing_lines.h"
#include "core/pipeline/shot.h"
#include "render/context/offscreen_context.h"
#include "render/renderer.h"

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
              .orthographic = arguments.has("ortho")};
    if (arguments.has("orbit")) {
        const std::vector<double> angles = parseNumbers(arguments.text("orbit"));
        if (angles.size() != 2) {
            throw arguments.wrongValue("orbit", "YAW,PITCH in degrees, as in 30,15");
        }
        shot.orbit = {angles[0], angles[1]};
    }
    return shot;
}

/// A time without a clip plays the first.
QString clipOption(const Arguments& arguments, const Scene& scene) {
    if (arguments.has("clip")) {
        return requireClip(scene, arguments.text("clip")).name;
    }
    return arguments.has("time") && !scene.clips.empty() ? scene.clips.front()->name : QString();
}

void runRender(const Arguments& arguments, Terminal& terminal) {
    const QString output = arguments.output({"png"});
    const Shot shot = shotOptions(arguments);
    Frame frame{.size = sizeOption(arguments),
                .moment = {.seconds = arguments.number("time", 0, 0, 1e6)},
                .pass = Pass(arguments.choice("pass", passNames()))};

    Scene scene = openScene(arguments, terminal.progress.part(0, 0.3F), terminal.warnings);
    try {
        frame.moment.clip = clipOption(arguments, scene);
        frame.camera = cameraFor(scene, shot, frame.moment.clip, double(frame.size.width()) / frame.size.height());
    } catch (const Error& error) {
        throw Error(arguments.operand(), error.message());
    }
    if (frame.pass == Pass::Ink || frame.pass == Pass::Tone) {
        solveMissingLines(scene, LineDemand::ForMaterials, terminal.progress.part(0.3F, 0.6F));
    }

    const OffscreenContext context;
    const QImage picture = Renderer().render(scene, frame, terminal.progress.part(0.6F, 1, "Drawing"));
    writeFile(output, [&](QIODevice& file) { picture.save(&file, "PNG", 80); });
}

} // namespace

Command renderCommand() {
    const std::vector<Option> options{
        {"output", "OUT", "The picture to write."},
        {"size", "WxH", "In pixels; 1920x1080 by default. A larger picture is the same drawing, sharper."},
        {"view", "NAME", "A named view. By default the scene's first, or one that frames the model."},
        {"orbit", "YAW,PITCH", "Degrees about the subject: 0,0 looks from +Z, 0,90 from above."},
        {"zoom", "F", "2 shows the subject twice as large."},
        {"ortho", "", "Draw without perspective."},
        {"pass", "NAME", "ink (default), tone, direction, normal, depth, position or shaded."},
        {"clip", "NAME", "The animation to pose by."},
        {"time", "S", "Seconds into the clip, or into the first if none is named."},
    };
    return {"render", "INPUT", "-o OUT.png", "Draw it.", options + sceneOptions(), runRender};
}

} // namespace burin::cli
