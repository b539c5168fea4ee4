#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Adds an object at the origin, named after its kind. If the scene lacks the material, it gets one with defaults.
Id addProp(Scene& scene, const Prop& prop, const QString& material = "white");

/// Builds the mesh anew from another recipe, for every object that shows it. What was painted on it carries over.
void rebuildProp(Scene& scene, Id mesh, Prop prop);

/// Changes one parameter. Another kind starts from that kind's own defaults.
void setPropValue(Scene& scene, Id mesh, const QString& key, const ParamValue& value);

/// The recipe of a node's mesh; null if it is no prop, or there is no such node.
const Prop* propOf(const Scene& scene, Id node);

} // namespace burin
