#include "app/commands/commands.h"
#include "app/commands/scene_options.h"
#include "core/export/mesh/export_mesh.h"
#include "core/files/scene_file.h"
#include "core/pipeline/missing_lines.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/prepare_drawing.h"

namespace burin::cli {
namespace {

void runBake(const Arguments& arguments, Terminal& terminal) {
    const QString output = arguments.output(meshExportSuffixes() << sceneSuffix);
    const Axes axes = axesOption(arguments, "axes");
    arguments.number("time", 0, 0, 1e6);
    const bool toScene = isSceneFile(output);

    Scene scene = openScene(arguments, terminal.progress.part(0, 0.3F), terminal.warnings);
    try {
        scene.moment = momentOption(arguments, scene);
    } catch (const Error& error) {
        throw Error(arguments.operand(), error.message());
    }
    const Progress solving = terminal.progress.part(0.3F, 0.85F);
    const Progress writing = terminal.progress.part(0.85F, 1, "Writing");
    if (toScene) {
        prepareDrawing(scene, solving);
        saveScene(scene, output, writing);
    } else {
        solveMissingLines(scene, LineDemand::Everything, solving);
        exportMesh(scene, output, axes, writing, terminal.warnings);
    }
}

} // namespace

Command bakeCommand() {
    const std::vector<Option> options{
        {"output", "OUT", "The mesh or scene to write."},
        {"axes", "AXES", "The axes in which to write the colours: gltf (default), blender or unity."},
    };
    return {"bake",
            "INPUT",
            "-o OUT.{glb,dae,ply,burin}",
            "Store directions and lines in the mesh, or save a scene.",
            options + momentOptions() + sceneOptions(),
            runBake};
}

} // namespace burin::cli
