#pragma once

namespace burin {

class Studio;

/// All that builds a scene: the outliner, the gizmos, props, lights and views.
void installEditor(Studio& studio);

} // namespace burin
