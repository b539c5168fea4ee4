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
    int tornEdges = 0; ///< The broken edges that are no clean forks: even at their ends the lines do not meet.

    double follows() const { return followingArea / std::max(area, 1e-300); }
    double broken() const { return brokenLength / std::max(length, 1e-300); }

    /// Coordinate 1 is measured against the lines that cross the direction's.
    LineScore& add(const Mesh& mesh, const DirectionField& directions, const LineField& lines, int coordinate = 0);
};

inline LineScore scoreOf(const Mesh& mesh, const DirectionField& directions, const LineField& lines,
                         int coordinate = 0) {
    return LineScore().add(mesh, directions, lines, coordinate);
}

} // namespace burin::test

#define VERIFY_SCORE(score, leastFollowing, mostBroken)                                                                \
    do {                                                                                                               \
        const burin::test::LineScore measured = (score);                                                               \
        QVERIFY2(measured.follows() >= (leastFollowing) && measured.broken() <= (mostBroken),                          \
                 qPrintable(QString("follows %1, broken %2").arg(measured.follows()).arg(measured.broken())));         \
    } while (false)
