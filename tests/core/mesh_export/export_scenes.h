#pragma once

#include "core/scene/pose.h"

namespace burin::test {

/// A tube with turning directions, a mask, a morph and the 2 s clip "Bend", beside two boxes that share a mesh, of
/// which one is mirrored. If it is `awkward`, the tube has six weights, unweighted vertices and joints without a common
/// root, and the scene has a hidden object, odd names and a second clip with step and cubic keys.
Scene riggedScene(bool awkward);

struct WorldTriangle {
    dvec3 position;
    vec4 direction; ///< With the mask.
};

/// The centre of every shown triangle, with its corners' mean direction.
std::vector<WorldTriangle> worldTriangles(const Scene& scene, const Moment& moment = {});

/// The standard output and error of a program, or nothing if it is not installed.
std::optional<QString> outputOfTool(const QString& program, const QStringList& arguments);

} // namespace burin::test
