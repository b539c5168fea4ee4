#pragma once

namespace burin {

class Studio;

/// The dock of material thumbnails, and the Material menu's commands on them.
void installMaterialDock(Studio& studio);

} // namespace burin
