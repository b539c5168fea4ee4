#include "core/outlines/curvature.h"
#include "core/outlines/finders.h"
#include "core/outlines/trails.h"

namespace burin {
namespace {

/// In diagonals: about two pixels where the model fills the picture.
constexpr float foldScale = 0.0016F;

/// The principal curvatures in the plane of a walker, of which the greater lies across a fold.
struct Principal {
    float across = 0;
    float along = 0;
    vec3 course{0};
};

class FoldFinder {
public:
    FoldFinder(const WalkableSurface& surface, LineKind kind)
        : m_surface(surface), m_field(curvatureOf(surface, foldScale)), m_sense(kind == LineKind::Ridge ? 1 : -1) {}

    /// The places that are clearly in a fold, the deepest first. They also set what counts as deep.
    std::vector<Walker> chooseStarts() {
        std::vector<std::pair<float, Walker>> places;
        double area = 0;
        double sum = 0;
        const IndexLists& corners = m_surface.adjacency().cornersOfPoint;
        for (size_t point = 0; point < corners.size(); ++point) {
            const uint32_t corner = corners[point].empty() ? 0 : corners[point].front();
            if (corners[point].empty() || m_surface.areaOf(corner / 3) == 0) {
                continue;
            }
            Walker walker = m_surface.walkerIn(corner / 3);
            walker.at = glm::mix(m_surface.positionAt(corner), walker.at, 0.05F);
            const Principal principal = principalOf(m_field.tensors[point], walker);
            const float strength = strengthOf(principal, m_field.spacings[point]);
            const double share = double(m_field.spacings[point]) * m_field.spacings[point];
            area += share;
            sum += share * std::max(strength, 0.0F);
            if (strength > faintest) {
                places.emplace_back(-strength, m_surface.facing(walker, principal.course));
            }
        }
        // Where everything is folds, as in a mane, only the deeper ones count.
        m_least = std::max(faintest, float(sum / std::max(area, 1e-30)));
        std::erase_if(places, [&](const auto& place) { return -place.first < clearly * m_least; });
        // Those of about one depth stay in their order, in which the next is near in memory.
        for (auto& [rank, walker] : places) {
            rank = -std::floor(std::log2(-rank));
        }
        std::ranges::stable_sort(places, {}, &std::pair<float, Walker>::first);
        std::vector<Walker> starts(places.size());
        std::ranges::transform(places, starts.begin(), &std::pair<float, Walker>::second);
        return starts;
    }

    std::optional<Footing> footingBeside(const Walker& walker) const {
        constexpr int taps = 3;
        const float spacing = valueAt(m_field.spacings, walker);
        const float pitch = std::max(0.6F * foldScale, 0.33F * spacing);
        std::array<float, 2 * taps + 1> depths{};
        depths[taps] = depthAcross(walker);
        for (const int way : {-1, 1}) {
            Walker aside = walker;
            for (int tap = 1; tap <= taps; ++tap) {
                aside = m_surface.steppedAside(aside, float(way) * pitch);
                depths[taps + way * tap] = depthAcross(aside);
            }
        }
        const float deepest = std::ranges::max(depths);
        vec2 sum(0);
        for (int tap = -taps; tap <= taps; ++tap) {
            sum += std::max(depths[taps + tap] - 0.55F * deepest, 0.0F) * vec2(tap, 1);
        }
        // A broad hollow has no middle to draw.
        if (deepest <= 0 || depths.front() + depths.back() > 1.85F * deepest) {
            return {};
        }
        const Walker middle = m_surface.steppedAside(walker, pitch * sum.x / sum.y);
        const Principal principal = principalOf(valueAt(m_field.tensors, middle), middle);
        const float strength = strengthOf(principal, spacing) / m_least;
        if (strength < 1) {
            return {};
        }
        const vec3 course = 0.5F * middle.heading + alignedWith(principal.course, middle.heading);
        return Footing{m_surface.facing(middle, course), strength, std::min(2 * pitch, 0.003F), 2.6F * pitch};
    }

private:
    /// In radians over the width of the scale.
    static constexpr float faintest = 0.024F;
    /// A line starts only where its fold is so many times deeper than where it ends.
    static constexpr float clearly = 1.6F;

    template <class Value>
    Value valueAt(const std::vector<Value>& values, const Walker& walker) const {
        const vec3 shares = m_surface.surfacePointOf(walker).barycentric;
        const auto at = [&](uint32_t corner) { return values[m_surface.pointAt(walker.triangle * 3 + corner)]; };
        return at(0) * shares.x + at(1) * shares.y + at(2) * shares.z;
    }

    float depthAcross(const Walker& walker) const {
        const vec3 across = m_surface.turnedLeft(walker).heading;
        return m_sense * glm::dot(across, valueAt(m_field.tensors, walker) * across);
    }

    Principal principalOf(const mat3& tensor, const Walker& walker) const {
        const vec3 u = walker.heading;
        const vec3 v = m_surface.turnedLeft(walker).heading;
        const vec3 terms = m_sense * vec3(glm::dot(u, tensor * u), glm::dot(v, tensor * v), glm::dot(u, tensor * v));
        const float mean = (terms.x + terms.y) / 2;
        const float spread = glm::length(vec2(terms.x - mean, terms.z));
        const float doubled = spread > 0 ? std::clamp((terms.x - mean) / spread, -1.0F, 1.0F) : 1;
        const float sine = std::copysign(std::sqrt((1 - doubled) / 2), terms.z);
        return {mean + spread, mean - spread, v * std::sqrt((1 + doubled) / 2) - u * sine};
    }

    /// A pit is no fold. A coarse mesh shows a fold wider than it is, so its curvature counts for more.
    static float strengthOf(const Principal& principal, float spacing) {
        const float width = std::max(foldScale, std::sqrt(foldScale * 0.3F * spacing));
        return (principal.across - 0.5F * std::abs(principal.along)) * width;
    }

    const WalkableSurface& m_surface;
    CurvatureField m_field;
    float m_sense;
    float m_least = 1;
};

} // namespace

std::vector<SurfaceLine> findFolds(const WalkableSurface& surface, LineKind kind, const Progress& progress) {
    FoldFinder finder(surface, kind);
    const std::vector<Walker> starts = finder.chooseStarts();
    const auto footing = [&](const Walker& walker) { return finder.footingBeside(walker); };
    // Noise makes folds that are short and shallow.
    const float leastBody = kind == LineKind::Ridge ? 0.05F : 0.021F;
    const auto isKept = [&](const Trail& trail) { return trail.length() * (trail.meanStrength() - 0.7F) > leastBody; };
    std::vector<Trail> trails = followTrails(surface, starts, footing, isKept, progress);
    for (Trail& trail : trails) {
        for (Footing& each : trail.footings) {
            each.strength = 0.25F + 1.1F * std::tanh((each.strength - 1) / 2.5F);
        }
        fairTrail(surface, trail, 4);
    }
    return linesOfTrails(surface, trails);
}

} // namespace burin
