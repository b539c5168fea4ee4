#pragma once

#include "core/props/sheet.h"
#include "core/props/spline.h"
#include "core/scene/mesh_asset.h"

/// One maker for each kind of prop. Each gives lines that ring the shape, and an empty sheet for an empty recipe.
namespace burin::props {

Sheet boxSheet(const Prop& prop);
Sheet planeSheet(const Prop& prop);
Sheet sphereSheet(const Prop& prop);
/// A cylinder or a cone.
Sheet coneSheet(const Prop& prop);
Sheet torusSheet(const Prop& prop);
Sheet latheSheet(const Prop& prop);
Sheet tubeSheet(const Prop& prop);
Sheet extrusionSheet(const Prop& prop);
Sheet clothSheet(const Prop& prop);
Sheet letteringSheet(const Prop& prop);

/// The curve through the points of a lathe, tube or extrusion.
Spline splineOf(const Prop& prop);
bool isClosed(const Prop& prop);

inline float numberOf(const Prop& prop, NumberKey key) {
    return float(prop.params.number(key));
}

/// In radians.
inline float curveStepOf(const Prop& prop) {
    return glm::radians(numberOf(prop, "prop.curveStep"));
}

} // namespace burin::props
