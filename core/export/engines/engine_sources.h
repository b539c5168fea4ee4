#pragma once

#include "core/export/engines/export_folder.h"
#include "core/export/engines/uniforms.h"

#include <QMap>
#include <QRegularExpression>

namespace burin {

/// The text of a file in `resources/engines`.
QString engineResource(const QString& path);

/// The files in `resources/engines/TARGET/folder`, which every export holds as they are.
FolderFiles fixedFiles(const QString& target);

/// Every match of the pattern replaced. Throws std::logic_error if there is none, as the text has then changed under
/// it.
QString rewritten(QString text, const QRegularExpression& pattern, const QString& replacement);
/// The text with each `@KEY@` replaced. Throws std::logic_error for a key that it lacks.
QString filledIn(QString text, const QMap<QString, QString>& values);

/// One for each style, and one for screentone.
const QStringList& inkShaderNames();
QString inkShaderNameOf(const Material& material);

struct EngineShader {
    QString text; ///< With `@UNIFORMS@` where they are to be declared.
    std::vector<Uniform> uniforms;

    /// The text with its colours read through a function, for an inspector that hands them over in linear light.
    QString withColorsThrough(const QString& function) const;
};

/// A shader with its includes resolved. They are sought in `resources/engines/TARGET/shaders`, in
/// `resources/engines/shaders` and last among Burin's own, which is where all the hatching maths comes from.
EngineShader engineShader(const QString& target, const QString& path, const QString& style = "contour");

/// With a decimal point, and without an exponent.
QString floatLiteral(double value);
QString floatList(const Numbers& numbers);

} // namespace burin
