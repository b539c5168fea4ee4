#include "core/props/shapes.h"

namespace burin::props {
namespace {

constexpr size_t hangingRows = 7;
constexpr size_t edgeRows = 3;

/// A thread of the cloth that leaves the table's edge squarely.
struct ClothThread {
    vec2 edge;
    vec2 outwards;
    float gather = 0; ///< From 0 where the cloth could hang flat, to 1 where it has the most to spare.
    float length = 0;
    float turn = 0; ///< From 0 to 1 around the hem.
};

std::vector<ClothThread> roundTableThreads(vec2 half, size_t count) {
    std::vector<ClothThread> threads;
    for (size_t index = 0; index < count; ++index) {
        const float angle = tau * float(index) / float(count);
        const vec2 around(std::sin(angle), -std::cos(angle));
        threads.push_back({around * half, normalizeOr(vec3(around / half, 0), {1, 0, 0}), 1});
    }
    return threads;
}

std::vector<ClothThread> squareTableThreads(vec2 half, float drop, size_t count) {
    const float corner = std::min(half.x, half.y) * 0.12F;
    const float bend = pi / 2 * (corner + drop * 0.6F);
    const vec2 core = half - corner;
    const float spacing = (4 * (core.x + core.y + bend)) / float(count);
    std::vector<ClothThread> threads;
    vec2 outwards(0, -1);
    for (int side = 0; side < 4; ++side) {
        const vec2 along(-outwards.y, outwards.x);
        const float length = 2 * std::abs(glm::dot(core, along));
        for (int step = 0, steps = std::max(1, int(length / spacing)); step < steps; ++step) {
            const float across = 2 * float(step) / float(steps) - 1;
            threads.push_back(
                {outwards * half + along * core * across, outwards, 0.3F + 0.7F * std::pow(across, 6.0F)});
        }
        for (int step = 0, steps = std::max(4, int(bend / spacing)); step < steps; ++step) {
            const float angle = pi / 2 * float(step) / float(steps);
            const vec2 turned = outwards * std::cos(angle) + along * std::sin(angle);
            threads.push_back({(outwards + along) * core + turned * corner, turned, 1});
        }
        outwards = along;
    }
    return threads;
}

void cutThreads(std::vector<ClothThread>& threads, vec2 half, float drop, bool pointed) {
    for (size_t index = 0; index < threads.size(); ++index) {
        ClothThread& thread = threads[index];
        const vec2 toHem = (half + drop - glm::abs(thread.edge)) / glm::max(glm::abs(thread.outwards), 1e-6F);
        thread.length = pointed ? std::min(toHem.x, toHem.y) : drop;
        thread.turn = float(index) / float(threads.size());
    }
}

struct Drape {
    float folds = 0;
    float reach = 0;      ///< How far the deepest fold stands out, for each metre that it hangs.
    float edgeRadius = 0; ///< Of the bend over the table's edge.
    float foldWidth = 0;
};

/// Where the point of a thread that lies `beyond` the table's edge comes to hang.
vec3 drapedPoint(const ClothThread& thread, float beyond, const Drape& drape) {
    const float bend = std::min(beyond / drape.edgeRadius, pi / 2);
    const float hanging = beyond - bend * drape.edgeRadius;
    const float around = thread.turn * tau;
    // Slow waves make the folds differ in width and depth.
    const float phase = around * drape.folds + 0.9F * std::sin(3 * around + 1) + 0.6F * std::sin(5 * around);
    const float spare = drape.reach * thread.gather * (1 + 0.25F * std::sin(4 * around + 2)) * hanging;
    // Folds open quickly below the edge, and then hang straighter. Their valleys tuck in under the table.
    const float depth = spare / (1 + spare / drape.foldWidth);
    const float out = depth * (0.3F + 0.5F * std::sin(phase));
    // Spare cloth swells each fold sideways, into a bell.
    const float aside = -std::min(depth * 0.2F, drape.foldWidth * 0.11F) * std::sin(2 * phase);
    const vec2 place = thread.edge + thread.outwards * (drape.edgeRadius * std::sin(bend) + out) +
                       vec2(-thread.outwards.y, thread.outwards.x) * aside;
    const float fall = std::sqrt(std::max(hanging * hanging - out * out, 0.0F));
    return {place.x, drape.edgeRadius * (std::cos(bend) - 1) - fall, place.y};
}

} // namespace

Sheet clothSheet(const Prop& prop) {
    const vec2 half = vec2(numberOf(prop, "prop.width"), numberOf(prop, "prop.depth")) / 2.0F;
    if (std::min(half.x, half.y) < 1e-5F) {
        return {};
    }
    const float drop = std::max(numberOf(prop, "prop.drop"), 1e-4F);
    const float folds = numberOf(prop, "prop.folds");
    const size_t count = 8 * size_t(std::max(12.0F, folds * 1.75F));
    std::vector<ClothThread> threads = prop.params.text("prop.table") == "round"
                                           ? roundTableThreads(half, count)
                                           : squareTableThreads(half, drop, count);
    cutThreads(threads, half, drop, prop.params.text("prop.hem") == "pointed");
    const Drape drape{folds, 1.1F * numberOf(prop, "prop.foldDepth"),
                      std::min(drop / 4, std::min(half.x, half.y) * 0.06F),
                      pi * (half.x + half.y) / std::max(folds, 1.0F)};

    const size_t columns = threads.size();
    constexpr size_t lastRow = 1 + edgeRows + hangingRows;
    const auto beyondAt = [&](size_t column, size_t row) {
        const float overEdge = drape.edgeRadius * pi / 2;
        const float past = float(row) - 1 - edgeRows;
        return past <= 0 ? overEdge * std::max(1 + past / edgeRows, 0.0F)
                         : glm::mix(overEdge, threads[column % columns].length, past / hangingRows);
    };
    const auto pointAt = [&](size_t column, size_t row) {
        return drapedPoint(threads[column % columns], beyondAt(column, row), drape);
    };
    Sheet sheet;
    sheet.addGrid(columns + 1, lastRow + 1, [&](size_t column, size_t row) {
        if (row == 0) {
            return SheetVertex{.flat = true};
        }
        const ClothThread& thread = threads[column % columns];
        const vec3 sideways = pointAt(column + 1, row) - pointAt(column + columns - 1, row);
        const vec3 downwards = pointAt(column, std::min(row + 1, lastRow)) - pointAt(column, row - 1);
        const vec3 up(0, 1, 0);
        const vec2 weave = thread.edge + thread.outwards * beyondAt(column, row);
        return SheetVertex{pointAt(column, row), row == 1 ? up : normalizeOr(glm::cross(sideways, downwards), up),
                           floorCoordinates({weave.x, 0, weave.y}), true};
    });
    return sheet;
}

} // namespace burin::props
