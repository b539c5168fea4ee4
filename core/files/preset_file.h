#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

inline constexpr const char* presetSuffix = "burinlook";

struct PresetParts {
    bool materials = true;
    bool lights = true;
    bool outlines = true;
    bool inkAndPaper = true;
    bool views = true;

    static PresetParts none() { return {false, false, false, false, false}; }
    /// The part to which a parameter of the look or of an object belongs.
    static bool PresetParts::* of(const QString& key);
    bool operator==(const PresetParts&) const = default;
};

/// What a preset gives to the object of this name.
struct PresetObject {
    QString name;
    std::vector<QString> materials; ///< For each mesh part, a name in Preset::materials. Further parts take the last.
    ParamSet params;                ///< `object.*`.
    bool operator==(const PresetObject&) const = default;
};

/// The look of a scene without its geometry.
struct Preset {
    QString name;
    QString description;
    PresetParts holds; ///< Applying the preset leaves the other parts of a scene alone.
    ParamSet look;
    std::map<QString, Material> materials;
    std::vector<PresetObject> objects;
    /// The material for objects that the preset knows neither by their name nor by their material's. May be empty.
    QString fallback;
    /// The `material.*` keys in which such objects keep their own values, so that dark things stay dark.
    QStringList fallbackKeeps;
    std::vector<View> views;
    Bounds bounds;        ///< Of the scene for which the views and point lights were placed. May be empty.
    bool builtIn = false; ///< Set by the library; no file holds it.
    bool operator==(const Preset&) const = default;
};

Preset readPresetFile(const QString& path);
void savePreset(const Preset& preset, const QString& path);

QByteArray encodePreset(const Preset& preset);
/// `path` names the file in messages, names the preset if the text does not, and locates pictures given by path.
Preset decodePreset(const QByteArray& bytes, const QString& path);

} // namespace burin
