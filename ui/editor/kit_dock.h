#pragma once

namespace burin {

class Studio;

/// Pictures of the props and set pieces, to be dragged into the scene.
void installKitDock(Studio& studio);

} // namespace burin
