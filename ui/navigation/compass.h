#pragma once

namespace burin {

class Studio;

/// The axes in the viewport's corner. A click on one looks along it; a drag orbits.
void installCompass(Studio& studio);

} // namespace burin
