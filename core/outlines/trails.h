#pragma once

#include "core/base/progress.h"
#include "core/outlines/surface_lines.h"
#include "core/outlines/walkable_surface.h"

/// Follows lines over a surface as an inker does: from the clearest place, both ways, until the form gives out or
/// another line is met. Each kind says only where the middle of its line is.
namespace burin {

struct Footing {
    Walker walker; ///< On the middle of the line, heading along it.
    float strength = 1;
    float stride = 0;    ///< To the next footing.
    float clearance = 0; ///< Within this no second line runs.
    float doubt = 0;     ///< Up to 1, where it may be there by chance.
};

/// The footing beside a walker, if a line runs there.
using FootingFinder = std::function<std::optional<Footing>(const Walker&)>;

struct Trail {
    std::vector<Footing> footings;
    bool isClosed = false;

    float length() const;
    float meanStrength() const;
};

/// Starts are tried in their order. A trail that is not worth keeping stops no other.
std::vector<Trail> followTrails(const WalkableSurface& surface, const std::vector<Walker>& starts,
                                const FootingFinder& footingBeside, const std::function<bool(const Trail&)>& isKept,
                                const Progress& progress);

/// Evens out the course and the strength, and stays on the surface.
void fairTrail(const WalkableSurface& surface, Trail& trail, int passes);

/// Lines whose weights are the strengths, the most important first, each with its room.
std::vector<SurfaceLine> linesOfTrails(const WalkableSurface& surface, const std::vector<Trail>& trails);

} // namespace burin
