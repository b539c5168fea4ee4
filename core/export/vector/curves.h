#pragma once

#include "core/export/vector/ribbons.h"

#include <span>

namespace burin::vectors {

/// A cubic Bézier curve or a straight line, from where the last one ended.
struct Curve {
    std::array<vec2, 3> points; ///< Two handles and the end.
    bool isStraight = false;
};

struct Path {
    vec2 start{0};
    std::vector<Curve> curves;

    void lineTo(vec2 end) { curves.push_back({{end, end, end}, true}); }
};

/// Few curves that keep within `tolerance` of the stations' middles.
Path centreLineOf(std::span<const Station> stations, float tolerance);

enum class Caps { Flat, Round };

/// The ribbon's border. Both edges are fitted as one, so that a hairline's width is truer than `tolerance`.
Path shapeOf(const Ribbon& ribbon, float tolerance, Caps caps);

} // namespace burin::vectors
