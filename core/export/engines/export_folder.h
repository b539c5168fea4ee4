#pragma once

#include "core/base/progress.h"

#include <QByteArray>
#include <QString>

#include <map>

namespace burin {

/// Contents by their path within a folder.
using FolderFiles = std::map<QString, QByteArray>;

/// Whether the folder is empty or holds an earlier export, and so is meant for one.
bool isExportFolder(const QString& folder);

/// Writes all the files or none. The folder keeps a list of them, and no file that is not on it is ever replaced.
void writeFolder(const QString& folder, FolderFiles files, const Progress& progress);

} // namespace burin
