#pragma once

#include "core/base/math.h"

#include <vector>

namespace burin {

struct PathSample {
    dvec2 pixel{0};
    double pressure = 1;
    dvec2 heading{1, 0}; ///< The unit vector along the path.
};

/// Turns the pointer's events, however far apart and however shaky, into close and even samples of a smooth path.
class StrokePath {
public:
    /// The path trails behind the pointer on a string that `stabiliser`, from 0 to 1, lengthens. Headings are measured
    /// over `headingSpan` pixels, or more if stabilised; with 0 they are not needed, and the first sample comes without
    /// a move.
    StrokePath(double stabiliser, double headingSpan);

    /// Each returns the samples that have become certain.
    std::vector<PathSample> add(dvec2 pixel, double pressure);
    /// Catches up with the pointer.
    std::vector<PathSample> finish();

    /// Where the end of the string is.
    dvec2 tip() const { return m_tip; }

private:
    void curveTo(dvec3 end);
    std::vector<PathSample> release(bool all);

    double m_string;
    size_t m_halfSpan;
    dvec3 m_pointer{0}; ///< Here and below, Z is the pressure.
    dvec3 m_tip{0};
    dvec3 m_formerTip{0};
    std::vector<dvec3> m_points;
    size_t m_released = 0;
    dvec2 m_heading{1, 0};
};

} // namespace burin
