#include "core/files/preset_file.h"

#include "core/base/file_io.h"
#include "core/files/records.h"
#include "core/files/scene_check.h"
#include "core/files/view_record.h"

#include <QFileInfo>

namespace burin {
namespace {

constexpr auto describeBounds = [](auto& io, auto& bounds) {
    io.require({"min", "max"});
    io.field("min", bounds.min);
    io.field("max", bounds.max);
};

void writePreset(RecordWriter& io, const Preset& preset) {
    const KeyFilter isHeld = [&](const QString& key) { return preset.holds.*PresetParts::of(key); };
    io.field("name", preset.name);
    io.field("description", preset.description);
    io.params("look", preset.look, ParamScope::Look, isHeld);
    if (preset.holds.materials) {
        io.materials("materials", preset.materials);
        io.optional("fallback", preset.fallback);
        io.optional("fallbackKeeps", preset.fallbackKeeps);
    }
    io.records("objects", preset.objects, [&](RecordWriter& inner, const PresetObject& object) {
        inner.field("name", object.name);
        if (preset.holds.materials) {
            inner.field("materials", object.materials);
        }
        inner.params("parameters", object.params, ParamScope::Object, isHeld);
    });
    if (preset.holds.views) {
        io.records("views", preset.views, describeView);
    }
    if (!preset.bounds.empty()) {
        io.record("bounds", preset.bounds, describeBounds);
    }
}

/// Reads parameters, and notes that the preset holds the parts to which they belong.
ParamSet readHeldParams(RecordReader& io, const QString& key, ParamScope scope, PresetParts& holds) {
    ParamSet values;
    io.params(key, values, scope);
    for (const Json& member : io.items(key, Json::Kind::Object)) {
        holds.*PresetParts::of(member.key) = true;
    }
    return values;
}

void readAssignments(RecordReader& io, Preset& preset) {
    QStringList names;
    for (const auto& [name, material] : preset.materials) {
        names << name;
    }
    const auto materialName = [&](const Json& json) {
        const QString name = json.require(Json::Kind::Text).text();
        return preset.materials.contains(name) ? name : names.at(choiceAmong(json, names));
    };
    if (const Json* fallback = io.take("fallback")) {
        preset.fallback = materialName(*fallback);
    }
    const QStringList keys = paramKeys(ParamScope::Material);
    for (const Json& key : io.items("fallbackKeeps", Json::Kind::List)) {
        preset.fallbackKeeps << keys.at(choiceAmong(key, keys));
    }
    io.records("objects", preset.objects, [&](RecordReader& inner, PresetObject& object) {
        inner.require({"name"});
        inner.field("name", object.name);
        for (const Json& name : inner.items("materials", Json::Kind::List)) {
            object.materials.push_back(materialName(name));
        }
        object.params = readHeldParams(inner, "parameters", ParamScope::Object, preset.holds);
    });
}

void readPlacement(RecordReader& io, Preset& preset) {
    for (const Json& item : io.items("views", Json::Kind::List)) {
        View& view = preset.views.emplace_back();
        io.read(item, view, describeView);
        if (const QString fault = viewFault(view); !fault.isEmpty()) {
            throw item.fault(QString("the view %1 %2. Correct it.").arg(inQuotes(view.name), fault));
        }
        preset.holds.views = true;
    }
    if (const Json* bounds = io.take("bounds")) {
        io.read(*bounds, preset.bounds, describeBounds);
        if (glm::any(glm::greaterThan(preset.bounds.min, preset.bounds.max)) ||
            !std::isfinite(glm::length(preset.bounds.min) + glm::length(preset.bounds.max))) {
            throw bounds->fault("\"bounds\" is no finite box from \"min\" up to \"max\". Correct or remove it.");
        }
    }
}

void readPreset(RecordReader& io, Preset& preset) {
    preset.holds = PresetParts::none();
    io.field("name", preset.name);
    io.field("description", preset.description);
    preset.look = readHeldParams(io, "look", ParamScope::Look, preset.holds);
    io.materials("materials", preset.materials);
    preset.holds.materials = !preset.materials.empty();
    readAssignments(io, preset);
    readPlacement(io, preset);
}

} // namespace

bool PresetParts::* PresetParts::of(const QString& key) {
    if (key.startsWith(u"light") || key.endsWith(u"Shadow")) {
        return &PresetParts::lights;
    }
    if (key.startsWith(u"outline.") || key.startsWith(u"object.")) {
        return &PresetParts::outlines;
    }
    return key.startsWith(u"frame.") || key.startsWith(u"section.") ? &PresetParts::views : &PresetParts::inkAndPaper;
}

QByteArray encodePreset(const Preset& preset) {
    return encodeSettings(presetFormat(), [&](RecordWriter& io) { writePreset(io, preset); });
}

Preset decodePreset(const QByteArray& bytes, const QString& path) {
    Preset preset;
    decodeSettings(bytes, path, presetFormat(), [&](RecordReader& io) { readPreset(io, preset); });
    if (preset.name.trimmed().isEmpty()) {
        preset.name = QFileInfo(path).completeBaseName();
    }
    return preset;
}

Preset readPresetFile(const QString& path) {
    return decodePreset(readFile(path), path);
}

void savePreset(const Preset& preset, const QString& path) {
    const QByteArray bytes = encodePreset(preset);
    // A preset that names a material it lacks would be written, only never to open again.
    decodePreset(bytes, path);
    writeFile(path, bytes);
}

} // namespace burin
