#include "core/export/vector/survey.h"

namespace burin::vectors {

Survey Survey::blank(ivec2 pixels) {
    Survey survey{.parts = Grid<uint32_t>(pixels * samplesPerPixel), .discs = Grid<vec4>(pixels)};
    for (Grid<uint32_t>& lines : survey.families) {
        lines = Grid<uint32_t>(survey.parts.size());
    }
    return survey;
}

LineSample unpackLine(uint32_t word) {
    static const auto normals = [] {
        std::array<vec2, 512> table{};
        for (size_t turn = 0; turn < table.size(); ++turn) {
            const float angle = pi * float(turn) / float(table.size());
            table[turn] = {std::cos(angle), std::sin(angle)};
        }
        return table;
    }();
    const float offset = (float(word >> 20) - 2048) / 2047;
    const float halfWidth = float(word >> 9 & 2047) / 2047;
    return {256 * offset * std::abs(offset), 256 * halfWidth * halfWidth, normals[word & 511]};
}

} // namespace burin::vectors
