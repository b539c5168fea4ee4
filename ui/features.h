#pragma once

namespace burin {

class Studio;

/// Installs every feature of the studio.
void installFeatures(Studio& studio);

} // namespace burin
