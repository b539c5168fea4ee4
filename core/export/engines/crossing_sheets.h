#pragma once

#include "core/scene/scene.h"

namespace burin {

/// For each vertex its sheet, as in Sheets, by which outlines find where a mesh crosses itself. There are none for a
/// mesh that does not, and that nothing can bend.
std::vector<float> crossingSheetsOf(const MeshRef& mesh);

} // namespace burin
