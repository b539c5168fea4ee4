#include "app/commands/commands.h"
#include "core/library/material_library.h"
#include "core/pipeline/settings.h"
#include "core/strokes/tone_strip.h"

namespace burin::cli {
namespace {

void runTones(const Arguments& arguments, Terminal& /*terminal*/) {
    const QString output = arguments.output({"png"});
    Material material = arguments.has("material") ? loadMaterial(arguments.text("material")).material : Material();
    for (const QString& text : arguments.all("set")) {
        const Setting setting = parseSetting(text);
        if (setting.row->scope() != ParamScope::Material) {
            throw arguments.wrongValue("set", "a parameter of materials, such as material.marks=ellipses");
        }
        material.set(setting.row->key, setting.value);
    }
    if (arguments.has("from")) {
        material.set("material.tones", loadToneImages(arguments.all("from")));
    }
    saveToneStrip(material, output, arguments.has("levels"));
}

} // namespace

Command tonesCommand() {
    const std::vector<Option> options{
        {"output", "OUT", "The strip of tones to write, which material.tones reads."},
        {"material", "NAME", "The library material, or material file, whose map to generate."},
        {"set", "KEY=VALUE", "Any parameter of materials; repeatable."},
        {"levels", "", "Add the coarser mip levels in rows below."},
        {"from", "FILE", "A tone image of your own, to join with others instead; repeatable."},
    };
    return {"tones", "", "-o OUT.png", "Save a tonal art map, or join tone images into one.", options, runTones};
}

} // namespace burin::cli
