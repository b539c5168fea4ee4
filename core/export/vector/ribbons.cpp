#include "core/export/vector/ribbons.h"

#include <bit>

namespace burin::vectors {

void smooth(std::vector<Station>& stations, int passes) {
    // As four plain numbers, which the compiler works on at once.
    using Numbers = std::array<float, 4>;
    for (int pass = 0; pass < passes && stations.size() > 2; ++pass) {
        auto before = std::bit_cast<Numbers>(stations[0]);
        auto own = std::bit_cast<Numbers>(stations[1]);
        for (size_t index = 1; index + 1 < stations.size(); ++index) {
            const auto after = std::bit_cast<Numbers>(stations[index + 1]);
            Numbers mean{};
            for (size_t lane = 0; lane < mean.size(); ++lane) {
                mean[lane] = (before[lane] + 2 * own[lane] + after[lane]) / 4;
            }
            stations[index] = std::bit_cast<Station>(mean);
            before = own;
            own = after;
        }
    }
}

void fair(std::vector<Station>& stations) {
    constexpr int passes = 60;
    std::vector<Station> even = stations;
    smooth(even, passes);
    // Smoothing shrinks a bend. Adding back what it took, smoothed alike, restores the bend but not the jitter.
    std::vector<Station> taken;
    for (size_t index = 0; index < stations.size(); ++index) {
        taken.push_back({stations[index].at - even[index].at, stations[index].across - even[index].across});
    }
    smooth(taken, passes);
    std::vector<Station> misses;
    for (size_t index = 0; index < stations.size(); ++index) {
        even[index] = {even[index].at + taken[index].at, even[index].across + taken[index].across};
        misses.push_back({{glm::distance(even[index].at, stations[index].at),
                           glm::distance(even[index].across, stations[index].across)}});
    }
    smooth(misses, passes / 4);
    for (size_t index = 0; index < stations.size(); ++index) {
        const vec2 trust = 1.0F - glm::smoothstep(0.35F, 0.7F, misses[index].at);
        stations[index] = {glm::mix(stations[index].at, even[index].at, trust.x),
                           glm::mix(stations[index].across, even[index].across, trust.y)};
    }
}

} // namespace burin::vectors
