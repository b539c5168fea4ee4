#pragma once

namespace burin {

class Studio;

/// The tool that places the section plane.
void installSectionTool(Studio& studio);

} // namespace burin
