#pragma once

namespace burin {

class Studio;

/// The Help menu.
void installAbout(Studio& studio);

} // namespace burin
