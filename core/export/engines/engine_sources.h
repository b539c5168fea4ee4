#pragma once

#include "core/export/engines/export_folder.h"
#include "core/params/param.h"

#include <QMap>

namespace burin {

/// The text of a file in `resources/engines`.
QString engineResource(const QString& path);

/// The files in `resources/engines/TARGET/folder`, which every export holds as they are.
FolderFiles fixedFiles(const QString& target);

/// A shader with its includes resolved. They are sought in `substitutes`, in `resources/engines/TARGET/shaders`, in
/// `resources/engines/shaders` and last among Burin's own, which is where all the hatching maths comes from.
QString engineShader(const QString& target, const QString& path, QMap<QString, QString> substitutes);

/// The substitute for "style.glsl".
QString styleInclude(const QString& style);

/// The parameters that a shader's text reads.
std::vector<const Param*> paramsIn(const QString& text);
/// Those that a surface reads in any style that exports.
const std::vector<const Param*>& surfaceParams();

/// With a decimal point, and without an exponent.
QString floatLiteral(double value);

} // namespace burin
