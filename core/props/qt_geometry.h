#pragma once

#include "core/props/sheet.h"

#include <QString>

/// The geometry of Qt 3D Extras, centred on the origin. `coordinates` hold Qt's texture coordinates, if it has any.
namespace burin::props {

Sheet qtPlane(float width, float depth);
/// From −0.5 to 0.5, with this many evenly spaced vertices along each edge.
Sheet qtCube(int verticesPerEdge);
Sheet qtSphere(float radius, int segments);
Sheet qtCone(float bottomRadius, float topRadius, float height, int segments);
/// About Z.
Sheet qtTorus(float radius, float ringRadius, int segments, int ringSegments);
/// One line of text that starts at the origin, with capitals 1 high, from Z = 0 to 1. `fineness` is the point size at
/// which its curves are flattened.
Sheet qtText(const QString& text, const QString& family, bool bold, int fineness);

} // namespace burin::props
