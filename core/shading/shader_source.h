#pragma once

#include "core/params/param.h"

#include <QMap>

namespace burin {

/// Shader text with every `#include "path"` resolved, each file once.
struct ShaderSource {
    QString text;
    QStringList files; ///< By the source number of the `#line` directives in the text.
};

/// Reads a file of the `shaders` folder. An include named in `substitutes` takes that text instead of a file.
ShaderSource loadShader(const QString& path, const QMap<QString, QString>& substitutes);

/// `material.tone` is `material_tone` in a shader.
QString uniformName(const Param& row);
/// The row's GLSL type; empty if it has none. A Choice is an int.
QString uniformType(const Param& row);
/// Names the values of every Choice: `#define PATTERN_CHECKS 1` for `material.pattern`.
QString choiceDefinitions();
/// The text of the include "params.glsl": the choices, and a uniform for each parameter that no define has fixed.
QString paramDeclarations();

} // namespace burin
