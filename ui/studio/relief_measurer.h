#pragma once

namespace burin {

class Studio;

/// Measures, in the background, the relief of each mesh whose material calls for it.
void installReliefMeasurer(Studio& studio);

} // namespace burin
