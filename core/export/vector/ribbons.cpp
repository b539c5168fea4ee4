#include "core/export/vector/ribbons.h"

namespace burin::vectors {

void smooth(std::vector<Station>& stations, int passes) {
    for (int pass = 0; pass < passes && stations.size() > 2; ++pass) {
        Station before = stations.front();
        for (size_t index = 1; index + 1 < stations.size(); ++index) {
            const Station own = stations[index];
            const Station& after = stations[index + 1];
            stations[index] = {(before.at + 2.0F * own.at + after.at) / 4.0F,
                               (before.across + 2.0F * own.across + after.across) / 4.0F};
            before = own;
        }
    }
}

void fair(std::vector<Station>& stations) {
    constexpr int passes = 60;
    std::vector<Station> even = stations;
    smooth(even, passes);
    // Smoothing shrinks a bend. Adding back what it took, smoothed alike, restores the bend but not the jitter.
    std::vector<Station> taken;
    taken.reserve(stations.size());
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
