#pragma once

#include "render/geometry/draw_list.h"

namespace burin {

/// Takes the glass out of a list, so that it hides nothing and casts no shadow. Returns the list as it was, with those
/// batches marked, for a second layer of outlines; nothing if there is no glass.
std::optional<DrawList> takeOutGlass(DrawList& list, const Scene& scene);

bool holdsGlassOf(const DrawList& list, const std::vector<Id>& objects);

} // namespace burin
