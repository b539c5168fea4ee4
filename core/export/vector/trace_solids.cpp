#include "core/export/vector/ribbons.h"

namespace burin::vectors {
namespace {

constexpr int solidPadding = 2;
/// Out of 16. Just below half, so that a strip one sample wide still counts.
constexpr float solidLevel = 7.5F;

/// The solid samples, blurred so that their border has no stairs. It is worked out where it is asked for, which is only
/// along that border.
class SolidField {
public:
    explicit SolidField(const Grid<uint32_t>& parts) : m_parts(parts) {}

    float operator[](ivec2 padded) const {
        int sum = 0;
        for (int y = -1; y <= 1; ++y) {
            for (int x = -1; x <= 1; ++x) {
                sum += isSolid(padded + ivec2(x, y) - solidPadding) ? (2 - std::abs(x)) * (2 - std::abs(y)) : 0;
            }
        }
        return float(sum);
    }

private:
    bool isSolid(ivec2 cell) const { return m_parts.contains(cell) && (m_parts[cell] & Survey::solidFlag) != 0; }

    const Grid<uint32_t>& m_parts;
};

/// Walks round a region from the left side of `start`, and notes every left side that it passes.
Ribbon borderFrom(const SolidField& field, ivec2 start, Grid<uint8_t>& passed) {
    const ivec2 left(-1, 0);
    Ribbon border;
    ivec2 cell = start;
    ivec2 out = left;
    do {
        passed.at(cell) |= out == left ? 1 : 0;
        const float share = (field[cell] - solidLevel) / (field[cell] - field[cell + out]);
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
    const SolidField field(survey.parts);
    Grid<uint8_t> passed(survey.parts.size() + 2 * solidPadding);
    // The blurred field can only rise next to the start of a run of solid samples.
    Grid<uint8_t> mayRise(passed.size());
    ivec2 last(-2);
    survey.parts.forEachSet([&](ivec2 cell, uint32_t part) {
        if ((part & Survey::solidFlag) != 0 && std::exchange(last, cell) != cell - ivec2(1, 0)) {
            for (int tap = 0; tap < 9; ++tap) {
                mayRise.at(cell + ivec2(tap % 3 - 1, tap / 3 - 1) + solidPadding) = 1;
            }
        }
    });
    std::vector<Ribbon> borders;
    mayRise.forEachSet([&](ivec2 cell, uint8_t) {
        if (passed[cell] == 0 && field[cell] > solidLevel && field[cell - ivec2(1, 0)] < solidLevel) {
            borders.push_back(borderFrom(field, cell, passed));
        }
    });
    return borders;
}

} // namespace burin::vectors
