#pragma once

#include "core/scene/id.h"
#include "ui/editor/gizmo.h"

namespace burin {

class Studio;

struct Snapping {
    bool isOn = false; ///< Ctrl turns it the other way during a drag.
    double step = 0.1; ///< Metres, degrees or a factor.
};

/// Moves, turns or scales the nodes, and the selected lights and views, by one handle, as one undo step. X, Y and Z
/// choose another axis on the way, and a typed number takes the pointer's place.
std::unique_ptr<Drag> beginTransformDrag(Studio& studio, const std::vector<Id>& nodes, const Gizmo& gizmo,
                                         GizmoHandle handle, Snapping snapping, const PointerInput& press);

} // namespace burin
