#include "app/commands/commands.h"
#include "app/commands/scene_options.h"
#include "core/export/engines/export_engine.h"
#include "core/library/presets.h"

#include <QFileInfo>

namespace burin::cli {
namespace {

void runExport(const Arguments& arguments, Terminal& terminal) {
    constexpr std::array engines{Engine::Unity, Engine::Godot, Engine::ThreeJs};
    arguments.required("to");
    const int target = arguments.choice("to", {"preset", "unity", "godot", "threejs"});
    const QString output = arguments.required("output");

    const Scene scene = openScene(arguments, terminal.progress.part(0, 0.3F), terminal.warnings);
    if (target == 0) {
        Preset preset = presetOf(scene);
        preset.name = QFileInfo(output).completeBaseName();
        savePreset(preset, output);
    } else {
        exportToEngine(scene, engines.at(target - 1), output, terminal.progress.part(0.3F, 1), terminal.warnings);
    }
}

} // namespace

Command exportCommand() {
    const std::vector<Option> options{
        {"to", "TARGET", "preset, unity, godot or threejs."},
        {"output", "PATH", "The preset file (.burinlook), or the folder for an engine."},
    };
    return {"export",
            "INPUT",
            "--to {preset,unity,godot,threejs} -o PATH",
            "Save the look as a preset, or take the scene to a game engine.",
            options + sceneOptions(),
            runExport};
}

} // namespace burin::cli
