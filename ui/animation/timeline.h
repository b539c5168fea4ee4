#pragma once

namespace burin {

class Studio;

/// The strip under the viewport that plays and scrubs clips. It hides while the scene has none.
void installTimeline(Studio& studio);

} // namespace burin
