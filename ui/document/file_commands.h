#pragma once

#include <QStringList>

namespace burin {

class Studio;

/// What was opened or saved, the latest first.
QStringList recentFiles();

/// A file dialog's filter for every kind of model that Burin reads, and for scenes too if asked.
QString modelFilter(bool withScenes = false);

/// The File menu's commands for the scene as a whole, dropping a file on the viewport, and autosave.
void installFileCommands(Studio& studio);

} // namespace burin
