#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin {

/// Cuts a face, which may be concave or bent, into two triangles fewer than it has corners, wound as it is.
/// Replaces the content of `triangles`, whose indices count the face's corners.
void triangulateFace(const std::vector<dvec3>& corners, std::vector<uvec3>& triangles);

} // namespace burin
