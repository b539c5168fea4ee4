#include "core/strokes/seeds.h"

#include "core/strokes/chance.h"

#include <array>

namespace burin {
namespace {

template <uint32_t base>
float radicalInverse(uint32_t index) {
    uint64_t reversed = 0;
    uint64_t scale = 1;
    for (; index > 0; index /= base, scale *= base) {
        reversed = reversed * base + index % base;
    }
    return float(double(reversed) / double(scale));
}

struct PlotCorner {
    dvec3 rest;
    dvec3 seen; ///< The place in the picture times Z, and in Z the divisor of the perspective.
    double depth;
};

/// A triangle or a part of one, with its first seed.
struct Plot {
    std::array<PlotCorner, 3> corners;
    vec3 weights; ///< Of the corners, at the seed.
    double rank;  ///< The seed enters when the plot has earned this share of one.
    uint32_t seedKey;
    uint32_t key;
};

vec3 weightsFor(uint32_t key) {
    // Away from the edges, so that the seeds of two neighbours seldom touch.
    const vec2 square(unitOf(scrambled(key + 1)), unitOf(scrambled(key + 2)));
    const vec2 folded = square.x + square.y > 1 ? 1.0F - square : square;
    return glm::mix(vec3(folded, 1 - folded.x - folded.y), vec3(1.0F / 3), 0.2F);
}

/// Halves plots until each has earned at most one seed. The half that holds a plot's seed keeps it.
class Sower {
public:
    Sower(std::vector<Seed>& seeds, double density, const SeedWindow& window)
        : m_seeds(seeds), m_density(density), m_window(window) {}

    void sow(const Plot& plot, int halvings = 0) {
        constexpr int mostHalvings = 60;
        constexpr double nearest = 0.005;
        const auto [least, most] =
            std::minmax({plot.corners[0].seen.z, plot.corners[1].seen.z, plot.corners[2].seen.z});
        if (!(most > nearest) || isOutside(plot)) {
            return;
        }
        const double earned = least > 0 ? areaOf(plot) * m_density : 2;
        if (earned <= 1) {
            keep(plot, earned);
        } else if (std::isfinite(earned) && halvings < mostHalvings) {
            halve(plot, halvings + 1);
        }
    }

private:
    static double areaOf(const Plot& plot) {
        const auto& [a, b, c] = plot.corners;
        return std::abs(glm::determinant(dmat3(a.seen, b.seen, c.seen))) / (2 * a.seen.z * b.seen.z * c.seen.z);
    }

    bool isOutside(const Plot& plot) const {
        int outside = 0b1111;
        for (const PlotCorner& corner : plot.corners) {
            const dvec3& seen = corner.seen;
            outside &= (seen.x < m_window.low.x * seen.z ? 1 : 0) | (seen.x > m_window.high.x * seen.z ? 2 : 0) |
                       (seen.y < m_window.low.y * seen.z ? 4 : 0) | (seen.y > m_window.high.y * seen.z ? 8 : 0);
        }
        return outside != 0;
    }

    void keep(const Plot& plot, double earned) {
        if (plot.rank >= earned) {
            return;
        }
        const auto& [a, b, c] = plot.corners;
        const dvec3 seen = dmat3(a.seen, b.seen, c.seen) * dvec3(plot.weights);
        const double depth = glm::dot(dvec3(a.depth, b.depth, c.depth), dvec3(plot.weights));
        const vec2 place = dvec2(seen) / seen.z;
        if (m_window.holds(place)) {
            m_seeds.push_back({place, float(plot.rank / earned), float(depth), unitOf(plot.seedKey)});
        }
    }

    void halve(Plot plot, int halvings) {
        // Splitting the edge that is longest at rest turns slivers into compact plots, the same ones in every pose.
        const auto edge = [&](int from) {
            return glm::distance(plot.corners[from].rest, plot.corners[(from + 1) % 3].rest);
        };
        const std::array lengths{edge(0), edge(1), edge(2)};
        const auto longest = int(std::ranges::max_element(lengths) - lengths.begin());
        std::rotate(plot.corners.begin(), plot.corners.begin() + longest, plot.corners.end());
        vec3 weights(plot.weights[longest], plot.weights[(longest + 1) % 3], plot.weights[(longest + 2) % 3]);
        if (weights.x < weights.y) {
            std::swap(plot.corners[0], plot.corners[1]);
            std::swap(weights.x, weights.y);
        }
        const auto& [a, b, c] = plot.corners;
        const PlotCorner middle{(a.rest + b.rest) / 2.0, (a.seen + b.seen) / 2.0, (a.depth + b.depth) / 2};
        const uint32_t fresh = scrambled(plot.key + 0x51ed270bU);
        const vec3 inherited(weights.x - weights.y, 2 * weights.y, weights.z);
        sow({{a, middle, c}, inherited, plot.rank / 2, plot.seedKey, scrambled(plot.key + 3)}, halvings);
        sow({{middle, b, c}, weightsFor(fresh), (plot.rank + 1) / 2, fresh, fresh}, halvings);
    }

    std::vector<Seed>& m_seeds;
    double m_density;
    SeedWindow m_window;
};

} // namespace

vec2 haltonPoint(uint32_t index) {
    return {radicalInverse<2>(index), radicalInverse<3>(index)};
}

void addScreenSeeds(std::vector<Seed>& seeds, double density, uint32_t variation, const SeedWindow& window) {
    const vec2 shift(unitOf(scrambled(variation + 1)), unitOf(scrambled(variation + 2)));
    for (uint32_t index = 0; index < uint32_t(density); ++index) {
        const vec2 point = haltonPoint(index) + shift;
        const vec2 first = glm::ceil(window.low - point);
        for (auto row = int(first.y); point.y + float(row) < window.high.y; ++row) {
            for (auto column = int(first.x); point.x + float(column) < window.high.x; ++column) {
                const uint32_t key = scrambled(index + scrambled(variation + uint32_t(column * 31 + row)));
                seeds.push_back({point + vec2(column, row), float((index + 0.5) / density), 0, unitOf(key)});
            }
        }
    }
}

void addSurfaceSeeds(std::vector<Seed>& seeds, const SeededSurface& surface, double density, uint32_t variation,
                     const SeedWindow& window) {
    constexpr double goldenRatio = 0.6180339887498949;
    const Camera& camera = surface.camera;
    const dmat4 viewFromWorld = camera.viewFromWorld();
    const double height = 2 * camera.halfHeightAt(camera.distance);
    const auto cornerAt = [&](uint32_t vertex) {
        const dvec3 inView = transformPoint(viewFromWorld, surface.worldPositions[vertex]);
        const double depth = -inView.z / camera.distance;
        return PlotCorner{
            surface.mesh.positions[vertex], {dvec2(inView) / height, camera.orthographic ? 1 : depth}, depth};
    };
    Sower sower(seeds, density, window);
    for (uint32_t offset = 0; offset < surface.part.triangleCount; ++offset) {
        const uint32_t triangle = surface.part.firstTriangle + offset;
        const uvec3 corners = surface.mesh.triangles[triangle];
        const uint32_t key = scrambled(triangle + scrambled(variation + 1));
        // Triangles that follow one another are mostly neighbours, and take turns.
        const double rank = glm::fract((triangle + 1) * goldenRatio + unitOf(scrambled(variation)));
        sower.sow({{cornerAt(corners.x), cornerAt(corners.y), cornerAt(corners.z)}, weightsFor(key), rank, key, key});
    }
}

} // namespace burin
