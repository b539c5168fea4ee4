#pragma once

#include "core/scene/scene.h"

#include <functional>

namespace burin {

/// Gives the flagged triangles of a mesh objects of their own, which move as before, and returns those. They are the
/// mesh's present objects if all are flagged and nothing hangs below them. Otherwise they are new children, named with
/// `suffix`. The mesh must have no directions yet.
std::vector<Id> setAside(Scene& scene, Id mesh, const std::vector<bool>& triangles, const QString& suffix);

/// Sets aside and hides the parts for which `isWanted` holds. Returns whether there were any.
bool hideParts(Scene& scene, const std::function<bool(Id mesh, size_t part)>& isWanted, const QString& suffix);

} // namespace burin
