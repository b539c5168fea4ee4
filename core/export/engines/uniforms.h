#pragma once

#include "core/export/engines/engine_scene.h"

namespace burin {

using Numbers = std::vector<double>;
/// By the name of their uniform. A toggle is 0 or 1, a choice its index, and a colour three sRGB numbers.
using UniformValues = std::map<QString, Numbers>;

/// What an engine's inspector needs to know of a uniform.
struct Uniform {
    QString name;
    QString type; ///< In GLSL.
    Numbers value;
    QString group; ///< Empty if only scripts set it.
    QString label;
    QString help;
    dvec2 range{0};
    QStringList choices;
    bool isColor = false;
    bool isWhole = false;
};

/// The parameters, and what only the engines' shaders have, as far as a shader's text reads them.
std::vector<Uniform> uniformsIn(const QString& text);

UniformValues lookValues(const EngineScene& scene);
/// What holds for the material on any mesh.
UniformValues materialValues(const EngineScene& scene, const QString& material);
/// What one part of the exported model has instead. Defaults are left out.
UniformValues partValues(const EngineScene& scene, const EnginePart& part);

const Uniform& uniformNamed(const QString& name);

/// The uniform's own value, unless `values` has another.
const Numbers& valueIn(const UniformValues& values, const Uniform& uniform);

} // namespace burin
