#include "core/base/parallel.h"
#include "core/outlines/finders.h"
#include "core/outlines/surface_colors.h"
#include "core/outlines/trails.h"

namespace burin {
namespace {

/// In diagonals: between the places where colours are compared.
constexpr float colorPitch = 0.0009F;
constexpr float faintestContrast = 0.14F;
constexpr float clearContrast = 0.24F;

class ColorEdgeFinder {
public:
    ColorEdgeFinder(const WalkableSurface& surface, const std::vector<Surface>& surfaces)
        : m_surface(surface), m_colors(surface.mesh(), surfaces) {}

    /// Of places that are scattered evenly over the surface, those on an edge, the strongest first.
    std::vector<Walker> chooseStarts() const {
        std::vector<Walker> places = scatteredPlaces();
        std::vector<std::pair<float, size_t>> order(places.size());
        parallelFor(places.size(), 4096, [&](size_t begin, size_t end) {
            for (size_t index = begin; index < end; ++index) {
                order[index] = {-turnAlongEdge(places[index], 2 * colorPitch), index};
            }
        });
        std::erase_if(order, [](const auto& entry) { return -entry.first < clearContrast; });
        std::ranges::sort(order);
        std::vector<Walker> starts(order.size());
        std::ranges::transform(order, starts.begin(), [&](const auto& entry) { return places[entry.second]; });
        return starts;
    }

    std::optional<Footing> footingBeside(const Walker& walker) const {
        constexpr int taps = 4;
        std::array<vec3, 2 * taps + 1> colors{};
        for (int tap = -taps; tap <= taps; ++tap) {
            colors[taps + tap] = colorAt(m_surface.steppedAside(walker, float(tap) * colorPitch));
        }
        const float contrast = contrastOf(colors[1], colors[2 * taps - 1]);
        vec2 sum(0);
        float changes = 0;
        for (int tap = -taps; tap < taps; ++tap) {
            const float change = contrastOf(colors[taps + tap], colors[taps + tap + 1]);
            sum += change * change * vec2(float(tap) + 0.5F, 1);
            changes += change;
        }
        // The grain of a photograph changes to and fro, and a gradient as much beside the middle as on it.
        const bool isSharp = sum.y > 0.17F * changes * changes;
        if (contrast < faintestContrast || changes > 1.5F * contrast || !isSharp) {
            return {};
        }
        Walker middle = m_surface.steppedAside(walker, colorPitch * sum.x / sum.y);
        const vec3 before = middle.heading;
        turnAlongEdge(middle, 1.5F * colorPitch);
        middle = m_surface.facing(middle, 0.4F * before + alignedWith(middle.heading, before));
        return Footing{middle, contrast, 2 * colorPitch, 2.2F * colorPitch};
    }

private:
    vec3 colorAt(const Walker& walker) const { return m_colors.at(m_surface.surfacePointOf(walker)); }

    std::vector<Walker> scatteredPlaces() const {
        constexpr float mostPlaces = 200'000;
        const auto varies = [&](uint32_t triangle) { return m_colors.varies(m_colors.partOf(triangle)); };
        const uint32_t triangles = m_surface.sideCount() / 3;
        double area = 0;
        for (uint32_t triangle = 0; triangle < triangles; ++triangle) {
            area += varies(triangle) ? m_surface.areaOf(triangle) : 0;
        }
        const double areaForEach = std::max(area / mostPlaces, 25.0 * colorPitch * colorPitch);
        std::vector<Walker> places;
        double owed = 0;
        for (uint32_t triangle = 0; triangle < triangles; ++triangle) {
            owed += varies(triangle) ? m_surface.areaOf(triangle) / areaForEach : 0;
            for (; owed >= 1; --owed) {
                // Roberts's sequence, folded into the triangle.
                vec2 shares = glm::fract(double(places.size()) * dvec2(0.7548776662, 0.5698402910));
                shares = shares.x + shares.y > 1 ? 1.0F - shares : shares;
                Walker& place = places.emplace_back(m_surface.walkerIn(triangle));
                place.at = m_surface.positionAt(triangle * 3) + shares.x * m_surface.sideVector(triangle * 3) -
                           shares.y * m_surface.sideVector(triangle * 3 + 2);
            }
        }
        return places;
    }

    /// Turns a walker to where the colour changes least, and returns the contrast across that.
    float turnAlongEdge(Walker& walker, float reach) const {
        const auto changeAcross = [&](const Walker& facing) {
            return colorAt(m_surface.steppedAside(facing, reach)) - colorAt(m_surface.steppedAside(facing, -reach));
        };
        const Walker left = m_surface.turnedLeft(walker);
        const vec3 leftwards = changeAcross(walker);
        const vec3 backwards = changeAcross(left);
        const vec3 main = glm::dot(leftwards, leftwards) > glm::dot(backwards, backwards) ? leftwards : backwards;
        walker = m_surface.facing(walker, walker.heading * glm::dot(leftwards, main) +
                                              left.heading * glm::dot(backwards, main));
        return contrastOf(main, vec3(0));
    }

    const WalkableSurface& m_surface;
    SurfaceColors m_colors;
};

} // namespace

std::vector<SurfaceLine> findColorEdges(const WalkableSurface& surface, const std::vector<Surface>& surfaces,
                                        const Progress& progress) {
    const ColorEdgeFinder finder(surface, surfaces);
    const auto footing = [&](const Walker& walker) { return finder.footingBeside(walker); };
    const auto isKept = [](const Trail& trail) {
        return trail.meanStrength() > clearContrast && trail.length() * trail.meanStrength() > 0.007F;
    };
    std::vector<Trail> trails = followTrails(surface, finder.chooseStarts(), footing, isKept, progress);
    for (Trail& trail : trails) {
        for (Footing& each : trail.footings) {
            each.strength = glm::mix(0.55F, 1.0F, glm::smoothstep(faintestContrast, 0.5F, each.strength));
        }
        fairTrail(surface, trail, 2);
    }
    return linesOfTrails(surface, trails);
}

} // namespace burin
