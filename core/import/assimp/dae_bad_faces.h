#pragma once

#include <QString>

namespace burin {

/// Takes out of a COLLADA text the faces that name data which it does not hold, and returns how many they were.
/// Assimp refuses the whole file for one such face.
size_t removeBadDaeFaces(QString& text);

} // namespace burin
