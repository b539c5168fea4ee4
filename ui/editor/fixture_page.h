#pragma once

namespace burin {

class Studio;

/// The Object page for a selected light or view.
void installFixturePage(Studio& studio);

} // namespace burin
