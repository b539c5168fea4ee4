#pragma once

#include <cstddef>
#include <functional>

namespace burin {

/// Calls `body(begin, end)` on every core for slices of [0, count) that are `grain` long, and rethrows what it throws.
/// The slices do not depend on the number of cores, so results can be the same on every machine. Calls may nest.
void parallelFor(size_t count, size_t grain, const std::function<void(size_t begin, size_t end)>& body);

} // namespace burin
