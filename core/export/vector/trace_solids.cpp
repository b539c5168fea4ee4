#include "core/export/vector/ribbons.h"

namespace burin::vectors {
namespace {

constexpr int solidPadding = 2;
/// Out of 16. Just below half, so that a strip one sample wide still counts.
constexpr float solidLevel = 7.5F;

/// The solid samples, blurred so that their border has no stairs.
Grid<uint8_t> solidField(const Grid<uint32_t>& parts) {
    Grid<uint8_t> field(parts.size + 2 * solidPadding);
    for (ivec2 cell(0); cell.y < parts.size.y; ++cell.y) {
        for (cell.x = 0; cell.x < parts.size.x; ++cell.x) {
            for (int tap = 0; tap < 9 && (parts[cell] & Survey::solidFlag) != 0; ++tap) {
                const ivec2 offset(tap % 3 - 1, tap / 3 - 1);
                field[cell + offset + solidPadding] += (2 - std::abs(offset.x)) * (2 - std::abs(offset.y));
            }
        }
    }
    return field;
}

/// Walks round a region from the left side of `start`, and notes every left side that it passes.
Ribbon borderFrom(const Grid<uint8_t>& field, ivec2 start, Grid<uint8_t>& passed) {
    const ivec2 left(-1, 0);
    Ribbon border;
    ivec2 cell = start;
    ivec2 out = left;
    do {
        passed[cell] |= out == left ? 1 : 0;
        const float share = (float(field[cell]) - solidLevel) / float(field[cell] - field[cell + out]);
        border.stations.push_back({vec2(cell - solidPadding) + 0.5F + share * vec2(out)});
        const ivec2 onward(-out.y, out.x);
        if (field[cell + onward] < solidLevel) {
            out = onward;
        } else if (field[cell + onward + out] < solidLevel) {
            cell += onward;
        } else {
            cell += onward + out;
            out = -onward;
        }
    } while (cell != start || out != left);
    border.stations.push_back(border.stations.front());
    smooth(border.stations, 2);
    fair(border.stations);
    return border;
}

} // namespace

std::vector<Ribbon> traceSolids(const Survey& survey) {
    const Grid<uint8_t> field = solidField(survey.parts);
    Grid<uint8_t> passed(field.size);
    std::vector<Ribbon> borders;
    for (ivec2 cell(0); cell.y < field.size.y; ++cell.y) {
        for (cell.x = 1; cell.x < field.size.x; ++cell.x) {
            if (field[cell] > solidLevel && field[cell - ivec2(1, 0)] < solidLevel && passed[cell] == 0) {
                borders.push_back(borderFrom(field, cell, passed));
            }
        }
    }
    return borders;
}

} // namespace burin::vectors
