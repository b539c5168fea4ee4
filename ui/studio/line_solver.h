#pragma once

namespace burin {

class Studio;

/// Solves in the background whatever lines the scene lacks; until then classic lines show. To have a mesh solved
/// again, clear its lines. Nothing starts during a gesture.
void installLineSolver(Studio& studio);

} // namespace burin
