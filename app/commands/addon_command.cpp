#include "app/commands/commands.h"
#include "core/base/file_io.h"
#include "core/export/blender/addon.h"
#include "core/library/presets.h"

#include <QCoreApplication>

namespace burin::cli {
namespace {

void runAddon(const Arguments& arguments, Terminal& terminal) {
    const QString output = arguments.output({"zip"});
    const PresetLibrary library = PresetLibrary::load(terminal.warnings);
    QStringList presets;
    for (const auto& entry : library.entries()) {
        presets << entry.name;
    }
    writeFile(output, encodeBlenderAddon(QCoreApplication::applicationFilePath(), presets));
}

} // namespace

Command addonCommand() {
    return {"addon", {}, "-o OUT.zip", "Write the Blender add-on.", {{"output", "OUT", "The archive to write."}},
            runAddon};
}

} // namespace burin::cli
