#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin::props {

/// A curve through points, without the loops and overshoot that uneven spacing can cause. W is carried along.
class Spline {
public:
    /// With `sharpWhereW`, a point whose W is 1 is a corner. Points that are not finite, or repeat, are left out.
    Spline(const std::vector<vec4>& points, bool closed, bool sharpWhereW);

    size_t spanCount() const;
    vec4 at(size_t span, float t) const;
    /// Makes the curve meet the Y axis squarely wherever it ends smoothly on it, so that a lathe has no point there.
    void levelEndsOnAxis();
    /// Points at most about `step` radians of turn and `longest` metres apart. A corner is given twice. A closed
    /// curve does not repeat its start at its end.
    std::vector<vec4> sampled(float step, float longest = std::numeric_limits<float>::infinity()) const;

private:
    bool isCorner(size_t point) const;

    std::vector<vec4> m_points;
    std::vector<std::array<vec4, 2>> m_tangents; ///< At the start and the end of each span.
    bool m_closed;
    bool m_sharpWhereW;
};

/// A flat polyline in which a corner is a doubled point.
using Path = std::vector<vec2>;

/// Samples a flat spline and rounds its corners.
Path flatPath(const Spline& spline, bool closed, float rounding, float step);

/// The unit normal to the right of the path. Each twin of a corner takes that of its own side.
vec2 pathNormal(const Path& path, size_t index, bool closed);

/// The distance along the path to each point, and last the whole length with the closing edge.
std::vector<float> pathDistances(const Path& path);

/// Positive if the path runs anticlockwise.
float signedArea(const Path& path);

inline float cross2(vec2 a, vec2 b) {
    return a.x * b.y - a.y * b.x;
}

} // namespace burin::props
