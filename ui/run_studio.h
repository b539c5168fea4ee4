#pragma once

#include "core/editing/model_space.h"

namespace burin {

/// Makes the application object, opens `input` (or the first sample, if it is empty) and returns the exit code.
int runStudio(int& argc, char** argv, const QString& input, const SpaceChoice& space);

} // namespace burin
