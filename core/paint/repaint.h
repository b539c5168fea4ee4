#pragma once

#include "core/cutting/workpiece.h"

namespace burin {

/// What a stroke, a fill or a guide asks of one vertex.
struct Wish {
    vec3 direction{0, 1, 0};
    float fade = 1; ///< From 0 on the border to 1 beyond the band in which old and new lines may meet.
};

enum class Painter { Brush, Guide, Bake };

struct Repainting {
    /// Gets the normal that all vertices at the place share.
    std::function<Wish(const Workpiece::Face&, uint32_t vertex, vec3 normal)> wishAt;
    /// Whose direction a vertex has afterwards.
    std::function<Painter(const Workpiece::Face&)> painterOf;
    bool soft = false;
    /// Whether lines may bend into those around them. Into those of a guide they always may.
    bool bends = true;
};

/// Gives the chosen faces new directions and lines, and leaves all others exactly as they are. Where the new lines
/// differ gently from the old and have room, they bend into them. Elsewhere they end: along the border if it is crisp
/// and they differ sharply, and else by tapering out across the old ones. Returns whether any direction has changed.
bool repaint(Workpiece& piece, const Repainting& job, const Progress& progress = {});

/// The direction whose lines run `along` on a surface. `central` stands in where the surface has turned to face that
/// way.
vec3 directionAlong(vec3 along, vec3 normal, vec3 central);

/// A share of the way from one direction to another, signed like that.
vec3 turnedTowards(vec3 start, vec3 goal, float share);

/// The mean of directions without a sign, signed like the heaviest.
vec3 meanDirection(std::span<const vec4> directionsAndWeights);

} // namespace burin
