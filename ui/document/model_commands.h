#pragma once

#include <QString>

namespace burin {

class Studio;

/// Asks, over the picture, whether to take the model from this file as Z up.
void offerToStandUp(Studio& studio, const QString& path);

/// An imported model's up axis, unit, lights and moving cameras.
void installModelCommands(Studio& studio);

} // namespace burin
