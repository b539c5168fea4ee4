#pragma once

namespace burin {

class Studio;

/// Adds lit drawings by the menu and by dropping a picture, and opens pictures to hatch them.
void installPictureCommands(Studio& studio);

} // namespace burin
