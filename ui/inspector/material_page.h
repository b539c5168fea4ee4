#pragma once

#include "core/scene/scene.h"

namespace burin {

class Studio;

/// Gives every part of the objects a material, and returns its name in the scene. That has a number after it if other
/// objects go on using a different material of the same name.
QString giveMaterial(Scene& scene, const std::vector<Id>& objects, const QString& name, const Material& chosen);

/// The inspector's material picker and the form of the current material.
void installMaterialPage(Studio& studio);

} // namespace burin
