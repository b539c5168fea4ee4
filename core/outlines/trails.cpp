#include "core/outlines/trails.h"

#include <map>
#include <unordered_map>
#include <unordered_set>

namespace burin {
namespace {

uint64_t cellKey(glm::ivec3 cell) {
    const auto bits = [](int coordinate) { return uint64_t(coordinate) & 0x1fffff; };
    return bits(cell.x) | bits(cell.y) << 21 | bits(cell.z) << 42;
}

/// Where trails have been.
class Footprints {
public:
    struct Print {
        vec3 at;
        vec3 normal;
        vec3 heading;
        float clearance;
    };

    void add(const Print& print) {
        const glm::ivec3 first = cellOf(print.at - print.clearance);
        const glm::ivec3 last = cellOf(print.at + print.clearance);
        for (int z = first.z; z <= last.z; ++z) {
            for (int y = first.y; y <= last.y; ++y) {
                for (int x = first.x; x <= last.x; ++x) {
                    m_cells[cellKey({x, y, z})].push_back(print);
                }
            }
        }
    }

    /// Unless `heading` is zero, only a trail that runs about that way counts.
    bool covers(vec3 at, vec3 normal, vec3 heading = vec3(0)) const {
        const auto cell = m_cells.find(cellKey(cellOf(at)));
        return cell != m_cells.end() && std::ranges::any_of(cell->second, [&](const Print& print) {
                   const vec3 offset = at - print.at;
                   return glm::dot(offset, offset) < print.clearance * print.clearance &&
                          glm::dot(normal, print.normal) > 0.1F &&
                          (heading == vec3(0) || std::abs(glm::dot(heading, print.heading)) > 0.75F);
               });
    }

private:
    static glm::ivec3 cellOf(vec3 at) { return glm::floor(at / 0.01F); }

    std::unordered_map<uint64_t, std::vector<Print>> m_cells;
};

class TrailFollower {
public:
    TrailFollower(const WalkableSurface& surface, const FootingFinder& footingBeside)
        : m_surface(surface), m_footingBeside(footingBeside) {}

    std::optional<Trail> trailFrom(const Walker& start) const {
        if (wasTried(start)) {
            return {};
        }
        std::optional<Footing> first = m_footingBeside(start);
        first = first ? m_footingBeside(first->walker) : first;
        if (!first || wasTried(first->walker)) {
            return {};
        }
        Trail trail{{*first}};
        extend(trail);
        if (!trail.isClosed) {
            std::ranges::reverse(trail.footings);
            for (Footing& footing : trail.footings) {
                footing.walker.heading = -footing.walker.heading;
            }
            extend(trail);
        }
        return trail;
    }

    void mark(const Trail& trail, bool isKept) {
        for (const Footing& footing : trail.footings) {
            const Walker& walker = footing.walker;
            (isKept ? m_kept : m_dropped)
                .add({walker.at, m_surface.normalOf(walker.triangle), walker.heading, footing.clearance});
        }
    }

private:
    bool wasTried(const Walker& walker) const {
        const vec3 normal = m_surface.normalOf(walker.triangle);
        return m_kept.covers(walker.at, normal) || m_dropped.covers(walker.at, normal);
    }

    /// Whether a step comes back to the trail, and if that is at its start, closes it.
    static bool returns(Trail& trail, const Footing& next) {
        constexpr size_t freshSteps = 5;
        for (size_t index = 0; index + freshSteps < trail.footings.size(); ++index) {
            const Walker& earlier = trail.footings[index].walker;
            const vec3 offset = earlier.at - next.walker.at;
            if (glm::dot(offset, offset) < 0.64F * next.stride * next.stride) {
                trail.isClosed = index < 2 && glm::dot(earlier.heading, next.walker.heading) > 0.3F;
                return true;
            }
        }
        return false;
    }

    void extend(Trail& trail) const {
        constexpr size_t mostFootings = 4000;
        while (trail.footings.size() < mostFootings) {
            const Footing& last = trail.footings.back();
            Walker ahead = last.walker;
            const bool goesOn = m_surface.walk(ahead, last.stride);
            const std::optional<Footing> next = goesOn ? m_footingBeside(ahead) : std::nullopt;
            if (!next || glm::dot(next->walker.heading, last.walker.heading) < 0.7F ||
                glm::distance(next->walker.at, ahead.at) > 1.2F * last.stride || returns(trail, *next)) {
                return;
            }
            trail.footings.push_back(*next);
            const Walker& walker = next->walker;
            if (m_kept.covers(walker.at, m_surface.normalOf(walker.triangle), walker.heading)) {
                return;
            }
        }
    }

    const WalkableSurface& m_surface;
    const FootingFinder& m_footingBeside;
    Footprints m_kept;
    Footprints m_dropped;
};

/// Tells how far a trail keeps from those that were added before, from grids whose cells halve in size.
class RoomGauge {
public:
    float roomOf(const Trail& trail) const {
        float crowded = 0;
        for (int level = 0; level < levels; ++level) {
            for (const Footing& footing : trail.footings) {
                crowded += m_taken[level].contains(keyOf(footing, level)) ? 1 : 0;
            }
        }
        return widest * std::exp2(-crowded / float(trail.footings.size()));
    }

    void add(const Trail& trail) {
        for (int level = 0; level < levels; ++level) {
            for (const Footing& footing : trail.footings) {
                m_taken[level].insert(keyOf(footing, level));
            }
        }
    }

private:
    static constexpr int levels = 8;
    static constexpr float widest = 0.25F;

    static uint64_t keyOf(const Footing& footing, int level) {
        // The grids are turned and shifted, so that no edge of a box runs along their walls.
        static const mat3 turn = glm::mat3_cast(glm::normalize(glm::quat(0.9F, 0.2F, 0.3F, 0.25F)));
        return cellKey(glm::floor(turn * footing.walker.at * (float(1 << level) / widest) + 0.37F * float(level)));
    }

    std::array<std::unordered_set<uint64_t>, levels> m_taken;
};

} // namespace

float Trail::length() const {
    float sum = 0;
    for (size_t index = 1; index < footings.size(); ++index) {
        sum += glm::distance(footings[index - 1].walker.at, footings[index].walker.at);
    }
    return sum;
}

float Trail::meanStrength() const {
    float sum = 0;
    for (const Footing& footing : footings) {
        sum += footing.strength;
    }
    return sum / float(footings.size());
}

std::vector<Trail> followTrails(const WalkableSurface& surface, const std::vector<Walker>& starts,
                                const FootingFinder& footingBeside, const std::function<bool(const Trail&)>& isKept,
                                const Progress& progress) {
    TrailFollower follower(surface, footingBeside);
    std::vector<Trail> trails;
    for (size_t index = 0; index < starts.size(); ++index) {
        if (index % 1024 == 0) {
            progress.report(float(index) / float(starts.size()));
        }
        if (std::optional<Trail> trail = follower.trailFrom(starts[index])) {
            const bool keeps = trail->footings.size() > 2 && isKept(*trail);
            follower.mark(*trail, keeps);
            if (keeps) {
                trails.push_back(std::move(*trail));
            }
        }
    }
    return trails;
}

void fairTrail(const WalkableSurface& surface, Trail& trail, int passes) {
    const size_t count = trail.footings.size();
    std::vector<vec4> even;
    even.reserve(count);
    for (const Footing& footing : trail.footings) {
        even.emplace_back(footing.walker.at, footing.strength);
    }
    for (int pass = 0; pass < passes; ++pass) {
        const std::vector<vec4> before = even;
        const size_t fixedEnds = trail.isClosed ? 0 : 1;
        for (size_t index = fixedEnds; index + fixedEnds < count; ++index) {
            even[index] =
                (before[(index + count - 1) % count] + 2.0F * before[index] + before[(index + 1) % count]) / 4.0F;
        }
    }
    for (size_t index = 0; index < count; ++index) {
        Footing& footing = trail.footings[index];
        const vec3 left = surface.turnedLeft(footing.walker).heading;
        footing.walker = surface.steppedAside(footing.walker, glm::dot(vec3(even[index]) - footing.walker.at, left));
        footing.strength = even[index].w;
    }
}

std::vector<SurfaceLine> linesOfTrails(const WalkableSurface& surface, const std::vector<Trail>& trails) {
    std::multimap<float, const Trail*> byImportance;
    for (const Trail& trail : trails) {
        byImportance.emplace(-trail.length() * trail.meanStrength() * trail.meanStrength(), &trail);
    }
    RoomGauge gauge;
    std::vector<SurfaceLine> lines;
    for (const auto& [importance, trail] : byImportance) {
        // Under a pen that is nearly as broad as it is long, a line would be a speck.
        SurfaceLine line{.isClosed = trail->isClosed, .room = std::min(gauge.roomOf(*trail), trail->length() / 4)};
        gauge.add(*trail);
        for (const Footing& footing : trail->footings) {
            line.points.push_back({surface.surfacePointOf(footing.walker), footing.strength});
        }
        if (line.isClosed) {
            line.points.push_back(line.points.front());
        }
        lines.push_back(std::move(line));
    }
    return lines;
}

} // namespace burin
