#pragma once

#include "core/editing/arranging.h"

namespace burin {

class Studio;

/// Shows the copies while the user chooses their number and spacing, and then makes them.
void askToRepeat(Studio& studio, const std::vector<Id>& nodes, Repetition::Shape shape);

} // namespace burin
