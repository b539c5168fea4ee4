#pragma once

#include "core/export/vector/page.h"

namespace burin::vectors {

/// Takes the dots of screentones out of the survey. The whole ones come back as true circles, in a layer of ink and one
/// of paper, where there are any. Those that something cuts stay behind as solids.
std::vector<Layer> takeDots(Survey& survey, const Page& page);

} // namespace burin::vectors
