#pragma once

#include <QByteArray>
#include <QString>

namespace burin {

/// The Blender add-on as a ZIP archive. It starts `program` unless its preferences say otherwise.
QByteArray encodeBlenderAddon(const QString& program, const QStringList& presets);

} // namespace burin
