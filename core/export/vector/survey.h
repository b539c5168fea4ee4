#pragma once

#include "core/export/vector/grid.h"
#include "core/params/line_kinds.h"

#include <QString>

#include <array>
#include <map>
#include <vector>

namespace burin::vectors {

/// A line on a surface, as discs in their order: the place and the radius in pixels, and 1 for paper colour. The radius
/// is 0 where the line does not show.
struct DiscChain {
    LineKind kind = LineKind::Drawn;
    std::vector<vec4> discs;
};

/// All that the renderer found out about what is visible. Every length in this folder counts in its samples, unless it
/// says otherwise. shaders/vector/line.glsl packs the words.
struct Survey {
    static constexpr int samplesPerPixel = 2;
    static constexpr uint32_t partMask = 0xffff;
    static constexpr uint32_t solidFlag = 1 << 16;
    static constexpr uint32_t cutsFlag = 1 << 17; ///< The lines here are paper on ink.
    /// The first family holds the way from a dot's centre, and its radius.
    static constexpr uint32_t dotsFlag = 1 << 18;

    Grid<uint32_t> parts;                   ///< The id of the part that shows, with flags; 0 for the background.
    std::array<Grid<uint32_t>, 3> families; ///< The nearest line of each; 0 for none.
    /// For each pixel a disc of outline: its offset from the middle and its radius in pixels; and twice its kind, plus
    /// 1 for paper colour.
    Grid<vec4> discs;
    std::vector<DiscChain> surfaceLines;
    std::map<uint32_t, QString> partNames;

    static Survey blank(ivec2 pixels);
};

struct LineSample {
    float offset = 0; ///< Of the sample from the line's middle, along the normal.
    float halfWidth = 0;
    vec2 normal{0};
};

LineSample unpackLine(uint32_t word);

} // namespace burin::vectors
