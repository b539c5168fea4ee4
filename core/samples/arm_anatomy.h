#pragma once

#include "core/base/math.h"

#include <QString>

#include <vector>

/// The sample arm as a sculptor would block it out. Lengths are millimetres, with the shoulder at the origin.
namespace burin::arm {

/// Its bone runs along its Y axis, and it bends about its X axis.
struct Joint {
    QString name;
    int parent = -1;
    mat4 armFromJoint{1};
    float length = 0;
    float flex = 0;  ///< Degrees that it bends when the arm flexes.
    int finger = -1; ///< 0 for the index to 3 for the little finger.
};

/// A lump of clay: a cone with round ends or, if `endRadius` is 0, an ellipsoid from one end to the other.
struct Lump {
    vec3 start;
    vec3 end;
    float radius = 0;
    float endRadius = 0;
    float blend = 0; ///< How widely it is smoothed into the lumps before it.
    int joint = 0;

    float distanceTo(vec3 point) const;
};

struct Anatomy {
    std::vector<Joint> joints;
    std::vector<Lump> lumps;

    /// Negative inside.
    float distanceTo(vec3 point) const;
    int jointNearest(vec3 point) const;
};

Anatomy buildAnatomy();

} // namespace burin::arm
