#pragma once

#include <QString>

namespace burin {

/// A folder of Burin's within the platform's place for a user's data. It may not exist yet.
QString dataFolder(const QString& name);

/// Creates the folder and those above it, or throws an Error.
void requireFolder(const QString& path);

} // namespace burin
