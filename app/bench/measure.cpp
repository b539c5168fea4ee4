#include "app/bench/measure.h"

#include <QElapsedTimer>

#include <numeric>

#ifndef _WIN32
#include <sys/resource.h>
#endif

namespace burin::bench {
namespace {

double secondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) * 1e-9;
}

vec3 knotCentre(float along) {
    const float turn = tau * along;
    return {std::sin(turn) + 2 * std::sin(2 * turn), std::cos(turn) - 2 * std::cos(2 * turn), -std::sin(3 * turn)};
}

} // namespace

std::pair<double, double> timeBoth(int rounds, const std::function<void()>& first,
                                   const std::function<void()>& second) {
    std::pair shortest(secondsOf(first), secondsOf(second));
    for (int round = 1; round < rounds; ++round) {
        shortest.first = std::min(shortest.first, secondsOf(first));
        shortest.second = std::min(shortest.second, secondsOf(second));
    }
    return shortest;
}

std::vector<double> timeTypically(int rounds, const std::vector<std::function<void()>>& works) {
    std::vector<std::vector<double>> times(works.size());
    for (int round = 0; round < rounds; ++round) {
        for (size_t index = 0; index < works.size(); ++index) {
            times[index].push_back(secondsOf(works[index]));
        }
    }
    std::vector<double> typical;
    const int quarter = rounds / 4;
    for (std::vector<double>& ofOne : times) {
        std::ranges::sort(ofOne);
        typical.push_back(std::accumulate(ofOne.begin() + quarter, ofOne.end() - quarter, 0.0) /
                          (rounds - 2 * quarter));
    }
    return typical;
}

double peakMemory() {
#ifdef _WIN32
    return 0;
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return double(usage.ru_maxrss);
#else
    return double(usage.ru_maxrss) * 1024;
#endif
#endif
}

Mesh knotMesh(size_t triangles) {
    constexpr uint32_t lengthOverGirth = 10;
    const auto around = uint32_t(std::lround(std::sqrt(double(triangles) / (2 * lengthOverGirth))));
    const uint32_t rings = around * lengthOverGirth;
    Mesh mesh;
    for (uint32_t ring = 0; ring < rings; ++ring) {
        const float along = float(ring) / float(rings);
        const vec3 forward = glm::normalize(knotCentre(along + 1e-3F) - knotCentre(along - 1e-3F));
        const vec3 side = glm::normalize(glm::cross(forward, vec3(0, 0, 1)));
        const float radius = 0.42F + 0.06F * std::sin(14 * tau * along);
        for (uint32_t step = 0; step < around; ++step) {
            mesh.normals.push_back(glm::angleAxis(tau * float(step) / float(around), forward) * side);
            mesh.positions.push_back(knotCentre(along) + mesh.normals.back() * radius);
            const auto at = [&](uint32_t ahead, uint32_t onward) {
                return (ring + ahead) % rings * around + (step + onward) % around;
            };
            mesh.triangles.emplace_back(at(0, 0), at(0, 1), at(1, 1));
            mesh.triangles.emplace_back(at(0, 0), at(1, 1), at(1, 0));
        }
    }
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    return mesh;
}

} // namespace burin::bench
