#include "app/commands/scene_options.h"

#include "core/library/material_library.h"
#include "core/library/presets.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/settings.h"
#include "core/pipeline/shot.h"
#include "core/scene/performance.h"
#include "core/staging/model_views.h"

#include <QFileInfo>

namespace burin::cli {
namespace {

BakeSettings directionOptions(const Arguments& arguments) {
    static const std::map<QString, DirectionSource> sources{{"auto", DirectionSource::Auto},
                                                            {"colors", DirectionSource::Colors},
                                                            {"rig", DirectionSource::Rig},
                                                            {"shape", DirectionSource::Shape}};
    static const std::map<QString, QString> namedAxes{{"x", "1,0,0"}, {"y", "0,1,0"}, {"z", "0,0,1"}};

    BakeSettings settings;
    settings.colorAxes = axesOption(arguments, "color-axes");
    settings.detail = float(arguments.number("detail", settings.detail, 0, 1));
    settings.smoothing = float(arguments.number("smoothing", settings.smoothing, 0, 1));
    const QString word = arguments.has("direction") ? arguments.text("direction").toLower() : "auto";
    if (sources.contains(word)) {
        settings.source = sources.at(word);
        return settings;
    }
    const std::vector<double> numbers = parseNumbers(namedAxes.contains(word) ? namedAxes.at(word) : word);
    settings.source = DirectionSource::Axis;
    settings.axis = numbers.size() == 3 ? normalizeOr(vec3(numbers[0], numbers[1], numbers[2]), vec3(0)) : vec3(0);
    if (settings.axis == vec3(0)) {
        throw arguments.wrongValue("direction", "auto, colors, rig, shape, x, y, z, or X,Y,Z that are not all zero");
    }
    return settings;
}

} // namespace

std::vector<Option> spaceOptions() {
    return {{"up", "AXIS", "The model's up axis, in place of what its file states: x, y or z."},
            {"unit", "UNIT", "The model's unit, in place of what its file states: m, cm, mm or in."}};
}

SpaceChoice spaceOption(const Arguments& arguments) {
    QStringList units;
    for (const LengthUnit& unit : lengthUnits) {
        units << unit.name;
    }
    SpaceChoice choice;
    if (arguments.has("up")) {
        choice.up = std::array{UpAxis::X, UpAxis::Y, UpAxis::Z}.at(arguments.choice("up", {"x", "y", "z"}));
    }
    if (arguments.has("unit")) {
        choice.metresPerUnit = lengthUnits.at(arguments.choice("unit", units)).metres;
    }
    return choice;
}

Scene readOperand(const Arguments& arguments, const Progress& progress, Warnings& warnings) {
    const QString input = arguments.operand();
    Scene scene = readInput(input, progress.part(0, 1, "Reading"), warnings, spaceOption(arguments));
    if (!arguments.has("up") && probablyLiesOnItsSide(scene, QFileInfo(input).absoluteFilePath())) {
        warnings << input + ": it states no up axis, and seems to lie on its side. Add --up z to stand it up, or --up "
                            "y to leave it.";
    }
    return scene;
}

std::vector<Option> sceneOptions() {
    return spaceOptions() +
           std::vector<Option>{
               {"direction", "SRC", "What lines ring: auto (default), colors, rig, shape, x, y, z or X,Y,Z."},
               {"color-axes", "AXES", "The axes of the input's colours: gltf (default), blender or unity."},
               {"detail", "F", "How small the forms are that the shape direction follows, from 0 to 1."},
               {"smoothing", "F", "How much the rig direction is smoothed, from 0 to 1."},
               {"replace-paint", {}, "Bakes the directions over what was painted, which otherwise stays."},
               {"preset", "FILE", "A saved look, or the name of one in the library."},
               {"model-lights", "", "Use the lights in the model's file."},
               {"material", "NAME", "A library material, or a material file, for every object."},
               {"set", "KEY=VALUE", "Any parameter of burin list params; repeatable."},
           };
}

std::vector<Option> momentOptions() {
    return {{"clip", "NAME", "The animation to pose by, or none. By default the one that the scene was saved with."},
            {"time", "S", "Seconds into that clip, or into the first if the scene plays nothing."}};
}

Moment momentOption(const Arguments& arguments, const Scene& scene, bool timePasses) {
    Moment moment = scene.moment;
    if (arguments.has("clip")) {
        const QString name = arguments.text("clip");
        moment = {name == u"none" && findClip(scene, name) == nullptr ? QString() : requireClip(scene, name).name};
    } else if (moment.clip.isEmpty() && !scene.clips.empty() && (timePasses || arguments.has("time")) &&
               !hasPerformers(scene)) {
        moment.clip = scene.clips.front()->name;
    }
    moment.seconds = arguments.number("time", timePasses ? 0 : moment.seconds, 0, 1e6);
    return moment;
}

Axes axesOption(const Arguments& arguments, const QString& option) {
    return Axes(arguments.choice(option, {"gltf", "blender", "unity"}));
}

Scene readScene(const Arguments& arguments, const Progress& progress, Warnings& warnings) {
    directionOptions(arguments);
    std::vector<Setting> settings;
    for (const QString& text : arguments.all("set")) {
        settings.push_back(parseSetting(text));
    }
    std::optional<LibraryMaterial> material;
    if (arguments.has("material")) {
        material = loadMaterial(arguments.text("material"));
    }
    std::optional<Preset> preset;
    if (arguments.has("preset")) {
        preset = loadPreset(arguments.text("preset"));
    }

    Scene scene = readOperand(arguments, progress, warnings);
    if (preset) {
        applyPreset(scene, *preset);
    }
    if (arguments.has("model-lights")) {
        try {
            takeModelLights(scene);
        } catch (const Error& error) {
            throw Error(arguments.operand(), error.message());
        }
    }
    if (material) {
        useOneMaterial(scene, material->name, material->material);
    }
    for (const Setting& setting : settings) {
        applySetting(scene, setting);
    }
    return scene;
}

void directScene(Scene& scene, const Arguments& arguments, const Progress& progress, Warnings& warnings) {
    giveDirections(scene, arguments.operand(), directionOptions(arguments), progress, warnings,
                   arguments.has("replace-paint") ? PaintedAreas::Replace : PaintedAreas::Keep);
}

Scene openScene(const Arguments& arguments, const Progress& progress, Warnings& warnings) {
    Scene scene = readScene(arguments, progress.part(0, 0.6F), warnings);
    directScene(scene, arguments, progress.part(0.6F, 1), warnings);
    return scene;
}

} // namespace burin::cli
