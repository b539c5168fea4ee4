#pragma once

#include "core/scene/pose.h"

namespace burin {

/// `camera` with its eye at a place, and with these axes: right, up and towards the viewer.
Camera cameraWithAxes(Camera camera, dvec3 eye, const dmat3& axes);

/// `camera` after the world was moved, turned and evenly scaled.
Camera transformedCamera(const Camera& camera, const dmat4& newFromOld);

/// `camera` as a model's own camera at `node` carries and zooms it from one moment to another. Unchanged if the scene
/// has no such node.
Camera carriedCamera(const Scene& scene, Id node, const Camera& camera, const Moment& from, const Moment& to);

/// The view on which a scene opens: the first, but for those cameras of a model that are not presented. May be null.
const View* openingView(const Scene& scene);

} // namespace burin
