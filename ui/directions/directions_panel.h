#pragma once

namespace burin {

class Studio;

/// The inspector's page that bakes directions from colours, a rig, the shape or an axis.
void installDirectionsPanel(Studio& studio);

} // namespace burin
