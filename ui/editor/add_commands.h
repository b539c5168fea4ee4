#pragma once

#include "core/scene/scene.h"

namespace burin {

class Studio;

/// The names of all that can be added: the kinds of prop, capitalised, and then the kit's pieces.
QStringList addableNames();
/// Adds one of those at the origin.
Id addByName(Scene& scene, const QString& name);

/// Adds it where a ray from the camera points, by default through the middle of the picture, and selects it.
void addInView(Studio& studio, const QString& name, const std::optional<Ray>& ray = {});

/// The Add menu's props and kit.
void installAddCommands(Studio& studio);

} // namespace burin
