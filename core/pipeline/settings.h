#pragma once

#include "core/scene/scene.h"

namespace burin {

struct Setting {
    const Param* row = nullptr;
    ParamValue value;
};

/// Reads `KEY=VALUE`, or throws a UsageError.
Setting parseSetting(const QString& text);

/// Sets the value in every material, object or prop, or in the look, whichever holds such a parameter.
void applySetting(Scene& scene, const Setting& setting);

/// Makes this the material of every object, and the scene's only one.
void useOneMaterial(Scene& scene, const QString& name, const Material& material);

} // namespace burin
