#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

/// A cutaway corner of a musician's room, made only of props. Its clip loops.
Scene dioramaSample(const Progress& progress = {});

/// The same room with nothing in it, to build in.
Scene emptyRoom();

/// The names of the diorama's set pieces that can be added to any scene, such as "Guitar" and "Burger".
QStringList kitPieces();

/// Adds a piece as a group at the root, facing +Z and standing on its origin, and returns that group. Materials that
/// the scene lacks come with it, and a piece that moves adds to the clip "Jam". Throws a UsageError for an unknown
/// name.
Id addKitPiece(Scene& scene, const QString& name);
/// Makes the groups that bear the name of a kit piece stand or hang as that does.
void markKitPieces(Scene& scene);

} // namespace burin
