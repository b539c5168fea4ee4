#pragma once

namespace burin {

class Studio;

/// File > Reload from Source.
void installReload(Studio& studio);

} // namespace burin
