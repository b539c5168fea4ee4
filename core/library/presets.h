#pragma once

#include "core/files/preset_file.h"
#include "core/library/library.h"

namespace burin {

/// `:/resources/presets` and the personal presets.
class PresetLibrary : public Library<Preset> {
public:
    static PresetLibrary load(Warnings& warnings);

private:
    using Library::Library;
};

/// A preset file, or the library's preset of that name.
Preset loadPreset(const QString& pathOrLibraryName);

/// The scene's look, as yet without a name. Its fallback is the material that covers most of the scene.
Preset presetOf(const Scene& scene);

/// Gives the scene those of `parts` that the preset holds. An object takes the materials listed under its name, else
/// the preset's material of the same name as its own, else the fallback. Views and point lights that were placed for
/// another model are fitted to this one.
void applyPreset(Scene& scene, const Preset& preset, PresetParts parts = {});

/// What a preset does with one of the scene's materials.
struct MaterialMatch {
    QString own;
    QString given;       ///< A material of the preset; empty if it stays as it is.
    bool varies = false; ///< The preset knows some of its objects by name, and gives them different ones.
    int objects = 0;
    bool operator==(const MaterialMatch&) const = default;
};

/// One for each material in use, those of the most objects first.
std::vector<MaterialMatch> matchMaterials(const Scene& scene, const Preset& preset);

/// By the name of a scene's material, the preset's material that it becomes; or an empty name to leave it as it is.
using MaterialChoices = std::map<QString, QString>;

/// As above, but for the user's choices.
void applyPreset(Scene& scene, const Preset& preset, PresetParts parts, const MaterialChoices& choices);

} // namespace burin
