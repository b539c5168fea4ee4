#include "core/samples/diorama/shape.h"

#include "core/props/props.h"

namespace burin::diorama {
namespace {

/// Enough for a circle to look round in a close-up.
double segmentsFor(double radius) {
    return std::clamp(4 * std::round(std::sqrt(radius) * 18), 8.0, 64.0);
}

Shape withKnots(Shape shape, const Knots& knots) {
    for (const Knot& knot : knots) {
        shape.points.emplace_back(knot.x, knot.y, 0, knot.isSharp ? 1 : 0);
    }
    return shape;
}

Knot onOval(double halfWidth, double halfHeight, double degrees, bool isSharp = false) {
    return {halfWidth * std::sin(glm::radians(degrees)), halfHeight * std::cos(glm::radians(degrees)), isSharp};
}

} // namespace

Shape Shape::with(NumberKey key, double value) const {
    Shape shape = *this;
    shape.params.set(key, value);
    return shape;
}

Shape Shape::with(TextKey key, const char* value) const {
    Shape shape = *this;
    shape.params.set(key, QString(value));
    return shape;
}

Shape Shape::closed() const {
    Shape shape = *this;
    shape.params.set("prop.closed", true);
    return shape;
}

Shape shapeOfKind(const char* kind) {
    return Shape().with("prop.kind", kind);
}

Shape box(double width, double height, double depth, double rounding) {
    return shapeOfKind("box")
        .with("prop.width", width)
        .with("prop.height", height)
        .with("prop.depth", depth)
        .with("prop.rounding", rounding)
        .with("prop.curveStep", rounding > 0.07    ? 15
                                : rounding > 0.046 ? 23
                                                   : 45);
}

Shape ball(double radius) {
    return shapeOfKind("sphere").with("prop.radius", radius).with("prop.segments", segmentsFor(radius));
}

Shape puck(double radius, double height, double rounding) {
    return shapeOfKind("cylinder")
        .with("prop.radius", radius)
        .with("prop.height", height)
        .with("prop.rounding", rounding)
        .with("prop.segments", segmentsFor(radius))
        .with("prop.curveStep", rounding > 0.025 ? 30 : 45);
}

Shape ring(double radius, double thickness) {
    return shapeOfKind("torus")
        .with("prop.radius", radius)
        .with("prop.thickness", thickness)
        .with("prop.segments", segmentsFor(radius + thickness))
        .with("prop.curveStep", thickness > 0.08 ? 36 : 45);
}

Shape lathe(const Knots& profile, double rounding) {
    return withKnots(shapeOfKind("lathe"), profile)
        .with("prop.rounding", rounding)
        .with("prop.segments", segmentsFor(std::ranges::max(profile, {}, &Knot::x).x))
        .with("prop.curveStep", 26);
}

Shape noodle(const std::vector<dvec4>& points) {
    Shape shape = shapeOfKind("tube");
    shape.points.assign(points.begin(), points.end());
    const double widest = std::ranges::max(points, {}, [](const dvec4& point) { return point.w; }).w;
    return shape.with("prop.segments", widest < 0.012  ? 5
                                       : widest < 0.03 ? 8
                                                       : segmentsFor(widest) - 4)
        .with("prop.curveStep", 15);
}

Shape wire(double radius, const std::vector<dvec3>& points) {
    std::vector<dvec4> thick;
    thick.reserve(points.size());
    for (const dvec3& point : points) {
        thick.emplace_back(point, radius);
    }
    return noodle(thick);
}

Shape cutout(const Knots& outline, double depth, double bevel) {
    const Shape shape = withKnots(shapeOfKind("extrusion"), outline);
    const double size = boundsOf({shape.points.begin(), shape.points.end()}).diagonal();
    return shape.with("prop.depth", depth).with("prop.bevel", bevel).with("prop.curveStep", size > 0.7 ? 9 : 15);
}

Shape roundCloth(double diameter, double drop, int folds, double foldDepth) {
    return shapeOfKind("cloth")
        .with("prop.width", diameter)
        .with("prop.depth", diameter)
        .with("prop.drop", drop)
        .with("prop.folds", folds)
        .with("prop.foldDepth", foldDepth);
}

Shape capitals(const char* text, double height, double depth) {
    return shapeOfKind("lettering")
        .with("prop.text", text)
        .with("prop.height", height)
        .with("prop.depth", depth)
        .with("prop.curveStep", height > 0.2 ? 12 : 20);
}

Shape script(const char* text, double height, double depth) {
    return capitals(text, height, depth).with("prop.font", "Lobster Two");
}

Knots mirrored(Knots half) {
    for (size_t index = half.size() - 2; index > 0; --index) {
        half.push_back({-half[index].x, half[index].y, half[index].isSharp});
    }
    return half;
}

Knots shifted(Knots outline, double x, double y, double scale) {
    for (Knot& knot : outline) {
        knot = {knot.x * scale + x, knot.y * scale + y, knot.isSharp};
    }
    return outline;
}

Knots oval(double halfWidth, double halfHeight) {
    Knots knots;
    for (int step = 0; step < 12; ++step) {
        knots.push_back(onOval(halfWidth, halfHeight, 30 * step));
    }
    return knots;
}

Knots star(int points, double outer, double inner, bool isSharp) {
    Knots knots;
    for (int step = 0; step < 2 * points; ++step) {
        const double radius = step % 2 == 0 ? outer : inner;
        knots.push_back(onOval(radius, radius, 180.0 * step / points, isSharp));
    }
    return knots;
}

Knots inkDrop(double height) {
    return shifted(mirrored({{0, 0.62, sharp}, {0.13, 0.32}, {0.31, -0.04}, {0.23, -0.29}, {0, -0.38}}), 0, 0, height);
}

std::vector<dvec3> evenlyAlong(const Shape& shape, int count) {
    const std::vector<vec3> curve = controlCurve(shape);
    const int gaps = curve.front() == curve.back() ? count : count - 1;
    std::vector<double> distances{0};
    for (size_t index = 1; index < curve.size(); ++index) {
        distances.push_back(distances.back() + glm::distance(curve[index - 1], curve[index]));
    }
    std::vector<dvec3> points;
    size_t next = 1;
    for (int index = 0; index < count; ++index) {
        const double wanted = distances.back() * index / gaps;
        while (next + 1 < curve.size() && distances[next] < wanted) {
            ++next;
        }
        const double share = (wanted - distances[next - 1]) / (distances[next] - distances[next - 1]);
        points.push_back(glm::mix(dvec3(curve[next - 1]), dvec3(curve[next]), share));
    }
    return points;
}

} // namespace burin::diorama
