#pragma once

namespace burin {

class Studio;

/// The inspector's forms for the scene's look and for the selected objects.
void installLookPage(Studio& studio);

} // namespace burin
