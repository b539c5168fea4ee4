#pragma once

#include "core/base/progress.h"
#include "core/mesh/fields.h"

namespace burin {

/// Finds the hollows and ridges of a mesh at four sizes, from a seam to a limb. It stops at hard edges, and leaves out
/// planes, evenly curved surfaces and what is as fine as a scanner's noise. Its time grows in step with the triangles.
ReliefField measureRelief(const MeshRef& mesh, const Progress& progress = {});

} // namespace burin
