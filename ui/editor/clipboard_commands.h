#pragma once

namespace burin {

class Studio;

/// Cut, copy and paste, through the system's clipboard, and so also between two windows.
void installClipboardCommands(Studio& studio);

} // namespace burin
