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

} // namespace burin
