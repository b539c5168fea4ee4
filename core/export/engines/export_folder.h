#pragma once

#include "core/base/progress.h"

#include <QByteArray>
#include <QDir>

#include <map>

namespace burin {

/// Contents by their path within a folder.
using FolderFiles = std::map<QString, QByteArray>;

/// Whether the folder is empty or holds an earlier export, and so is meant for one.
bool isExportFolder(const QString& folder);

/// The paths of what earlier exports wrote there.
QStringList exportedFiles(const QDir& folder);
/// What a file there holds now; empty if there is none.
QByteArray presentContents(const QDir& folder, const QString& path);

/// The files with their list, so that they can be exported to again wherever they are copied.
FolderFiles withList(FolderFiles files, QStringList earlier = {});

/// Writes all the files or none. The folder keeps a list of them, and no file that is not on it is ever replaced.
void writeFolder(const QString& folder, FolderFiles files, const Progress& progress);

} // namespace burin
