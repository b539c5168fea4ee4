#pragma once

#include "app/cli/command.h"
#include "core/editing/model_space.h"

namespace burin::cli {

/// --up and --unit, which all that takes an input shares.
std::vector<Option> spaceOptions();
SpaceChoice spaceOption(const Arguments& arguments);

/// Reads the operand with those two applied, and says so if it seems to lack the first.
Scene readOperand(const Arguments& arguments, const Progress& progress, Warnings& warnings);

/// The options that choose directions and the look, which render, bake and export share.
std::vector<Option> sceneOptions();

/// The operand's scene with those options applied: first the preset, then the material, then each setting.
/// Mistakes in them are found before the input is read. Lines may still be missing.
Scene openScene(const Arguments& arguments, const Progress& progress, Warnings& warnings);

/// The two halves of openScene: all but the directions, and those.
Scene readScene(const Arguments& arguments, const Progress& progress, Warnings& warnings);
void directScene(Scene& scene, const Arguments& arguments, const Progress& progress, Warnings& warnings);

std::vector<Option> momentOptions();
/// The scene's own moment, unless the options choose another. Throws an Error, which names no file, for an unknown
/// clip.
Moment momentOption(const Arguments& arguments, const Scene& scene, bool timePasses = false);

Axes axesOption(const Arguments& arguments, const QString& option);

} // namespace burin::cli
