#pragma once

namespace burin {

class Studio;

/// The tool that reshapes a prop by the points of its profile, outline or curve.
void installPointTool(Studio& studio);

} // namespace burin
