#pragma once

#include "core/scene/transform.h"

namespace burin::diorama {

/// A transform that reads like directions: each step is taken in the frame that the steps before it left.
/// Angles are in degrees.
struct Place : Transform {
    Place yaw(double angle) const;
    Place pitch(double angle) const;
    Place roll(double angle) const;
    Place moved(double x, double y, double z) const;
    Place scaled(double factor) const;
    Place scaled(double x, double y, double z) const;
    /// Turns Y to face +Z, so that what stood upright points at the viewer.
    Place facing() const { return pitch(90); }
    /// Turns +Z to face up, so that what faced the viewer lies on the floor.
    Place lying() const { return pitch(-90); }
};

Place at(double x, double y, double z);

} // namespace burin::diorama
