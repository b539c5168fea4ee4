#pragma once

#include "core/scene/pose.h"

namespace burin {

/// Finds the floors, skies and walls that dwarf what stands within them. They get `object.backdrop`, and cast no
/// shadow. One that shares a mesh with the subject becomes an object of its own.
void markBackdrops(Scene& scene);

/// The shown objects that are no backdrop or, if there are none, all that are shown.
std::vector<Id> subjectOf(const Scene& scene);

} // namespace burin
