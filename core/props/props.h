#pragma once

#include "core/scene/mesh_asset.h"

/// Meshes that are made from a recipe and stay editable.
///
/// Boxes, cylinders and cones stand on their origin. Spheres, tori and planes are centred on it, and a cloth's origin
/// is the middle of the table top. Lathes turn about Y. Extrusions and lettering face +Z and are centred in depth.
namespace burin {

/// The values of `prop.kind`.
QStringList propKinds();

/// A good-looking start, about half a metre across. Throws a UsageError if there is no such kind.
Prop defaultProp(const QString& kind);

/// The mesh, in one part, with UVs, directions and lines. Any thread may call it; lettering needs a QGuiApplication.
/// A recipe that describes no surface (no text, no size, too few points) gives a small cube, which can still be picked.
MeshAsset buildProp(const Prop& prop);

/// What `Prop::points` mean. XYZ is always the place of the point's handle in mesh space.
enum class PointRole {
    None,
    Profile, ///< Of a lathe. X is the radius, Y the height, Z is 0; W is 1 at a sharp point and 0 at a smooth one.
    Outline, ///< Of an extrusion, before any wrap. In the XY plane; W as for a profile.
    Curve,   ///< Of a tube. Anywhere in space; W is the radius there.
};

PointRole pointRole(const Prop& prop);

/// The curve through the points, in mesh space, to draw between the handles. A closed one ends where it starts.
std::vector<vec3> controlCurve(const Prop& prop);

/// Moves a point to the nearest place that its role allows.
void movePoint(Prop& prop, size_t index, vec3 position);

/// Adds a point on the curve halfway to the next, or beyond the last point of an open curve. Returns its index.
size_t insertPointAfter(Prop& prop, size_t index);

/// Returns false, and changes nothing, if the prop has no point to spare.
bool removePoint(Prop& prop, size_t index);

} // namespace burin
