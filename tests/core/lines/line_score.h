#pragma once

#include "core/lines/lines.h"

namespace burin::test {

/// The two measures of line quality that docs/lines.md defines, as sums so that meshes can be added up.
struct LineScore {
    double followingArea = 0;
    double area = 0;
    double brokenLength = 0;
    double length = 0;
    int brokenEdges = 0;

    double follows() const { return followingArea / std::max(area, 1e-300); }
    double broken() const { return brokenLength / std::max(length, 1e-300); }

    /// Coordinate 1 is measured against the lines that cross the direction's.
    LineScore& add(const Mesh& mesh, const DirectionField& directions, const LineField& lines, int coordinate = 0);
};

} // namespace burin::test
