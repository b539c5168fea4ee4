#pragma once

#include "core/base/progress.h"
#include "core/export/vector/survey.h"

namespace burin::vectors {

/// A place on a line, whose edges are at `at + across` and `at - across`.
struct Station {
    vec2 at{0};
    vec2 across{0};
};

/// A line of changing width. It runs a quarter turn from `across`, so all ribbons wind the same way.
struct Ribbon {
    std::vector<Station> stations;
    uint32_t part = 0;
    bool isPaper = false;
    LineKind kind = LineKind::Outer; ///< Of an outline.
};

inline vec2 quarterTurn(vec2 vector) {
    return {-vector.y, vector.x};
}

/// The hatch lines of all families, cut to what shows of them.
std::vector<Ribbon> traceHatching(const Survey& survey, const Progress& progress);
/// In the order of their kinds.
std::vector<Ribbon> traceOutlines(const Survey& survey);
/// Ribbons leave wedges open where a broad line bends sharply. This hands them to the solids.
void mendGaps(Survey& survey, const std::vector<Ribbon>& hatching);
/// The borders of solid ink, as ribbons of no width that end where they start. Holes wind the other way.
std::vector<Ribbon> traceSolids(const Survey& survey);

/// Averages each station with its neighbours. The ends stay.
void smooth(std::vector<Station>& stations, int passes);
/// Takes out long stairs and jitter that stray less than a sample from an even curve. Corners stay.
void fair(std::vector<Station>& stations);

} // namespace burin::vectors
