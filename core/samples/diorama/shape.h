#pragma once

#include "core/scene/mesh_asset.h"

/// Short ways to write props. Each picks a fineness that suits its size.
namespace burin::diorama {

struct Shape : Prop {
    Shape with(NumberKey key, double value) const;
    Shape with(TextKey key, const char* value) const;
    Shape closed() const;
    Shape along() const { return with("prop.lines", "along"); }
    Shape onBall(double radius) const { return with("prop.wrap", "sphere").with("prop.wrapRadius", radius); }
    Shape onBottle(double radius) const { return with("prop.wrap", "cylinder").with("prop.wrapRadius", radius); }
};

constexpr bool sharp = true;

/// A point of a profile or an outline.
struct Knot {
    double x = 0;
    double y = 0;
    bool isSharp = false;
};
using Knots = std::vector<Knot>;

Shape shapeOfKind(const char* kind);
Shape box(double width, double height, double depth, double rounding = 0);
Shape ball(double radius);
Shape puck(double radius, double height, double rounding = 0);
Shape ring(double radius, double thickness);
Shape lathe(const Knots& profile, double rounding = 0);
/// W is the radius at each point.
Shape noodle(const std::vector<dvec4>& points);
Shape wire(double radius, const std::vector<dvec3>& points);
Shape cutout(const Knots& outline, double depth, double bevel = 0);
Shape roundCloth(double diameter, double drop, int folds, double foldDepth);
Shape script(const char* text, double height, double depth);
Shape capitals(const char* text, double height, double depth);

/// A whole outline from its right half, whose first and last points lie on the Y axis.
Knots mirrored(Knots half);
Knots shifted(Knots outline, double x, double y, double scale = 1);
Knots oval(double halfWidth, double halfHeight);
Knots star(int points, double outer, double inner, bool isSharp = sharp);
Knots inkDrop(double height);

/// Points at equal distances along the curve of a tube or the outline of a cutout.
std::vector<dvec3> evenlyAlong(const Shape& shape, int count);

} // namespace burin::diorama
