#include "core/outlines/finders.h"
#include "core/outlines/trails.h"

#include <map>

namespace burin {
namespace {

constexpr float gentlestEdge = glm::radians(28.0F);
/// A hard edge that is sharper is found in the picture.
constexpr float gentlestHardEdge = glm::radians(34.0F);
/// Gentler single bends that are shaded smooth are the facets of something round.
constexpr float gentlestLoneBend = glm::radians(65.0F);
/// A wider rounding is a form, not an edge.
constexpr float widestRounding = 0.085F;

/// The edges that a walk across a line meets, from right to left.
struct Profile {
    struct Bend {
        float at;
        float turn;  ///< About the line.
        float twist; ///< About the walk.
    };
    std::vector<Bend> bends;
    float rightEnd = 0;
    float leftEnd = 0;
};

/// A run of bends between two flats.
struct Rounding {
    float middle = 0;
    float width = 0;
    float turn = 0;
    float from = 0;
    float to = 0;
    float onFlanks = 0; ///< The turn beside it, as a share of its own.
};

Profile profileAcross(const WalkableSurface& surface, const Walker& walker) {
    Profile profile;
    profile.bends.reserve(128);
    for (const float way : {-1.0F, 1.0F}) {
        Walker across = surface.turnedLeft(walker);
        across.heading *= way;
        float end = 1.5F * widestRounding;
        float turned = 0;
        float travelled = 0;
        surface.walk(across, end, [&](uint32_t side, float walked) {
            const float bend = surface.bendAt(side);
            const float slant = glm::dot(across.heading, glm::normalize(surface.sideVector(side)));
            turned += bend;
            travelled += std::abs(bend);
            const bool isHard = std::abs(bend) > gentlestHardEdge && surface.shadingJumpAt(side) > gentlestHardEdge;
            // A rough surface is given up early.
            if (isHard || travelled - std::abs(turned) > 4 || profile.bends.size() > 400) {
                end = walked;
                return false;
            }
            if (std::abs(bend) > 0.004F) {
                profile.bends.push_back(
                    {way * walked, bend * std::sqrt(std::max(1 - slant * slant, 0.0F)), bend * slant});
            }
            return true;
        });
        (way < 0 ? profile.rightEnd : profile.leftEnd) = way * end;
        if (way < 0) {
            std::ranges::reverse(profile.bends);
        }
    }
    return profile;
}

/// The last bend, going one way from `start`, up to which the surface keeps curving by at least `curvature`.
size_t endOfRun(const std::vector<Profile::Bend>& bends, size_t start, int way, float curvature) {
    const float sense = bends[start].turn < 0 ? -1 : 1;
    size_t best = start;
    float bestGain = 0;
    float turn = 0;
    for (size_t index = start + way; index < bends.size(); index += way) {
        turn += sense * bends[index].turn;
        const float gain = turn - curvature * std::abs(bends[index].at - bends[start].at);
        if (gain > bestGain) {
            std::tie(best, bestGain) = std::pair(index, gain);
        } else if (gain < bestGain - 0.4F) {
            break;
        }
    }
    return best;
}

/// The first and the last bend of the rounding that is nearest to the walker.
std::pair<size_t, size_t> nearestRun(const std::vector<Profile::Bend>& bends) {
    const auto remoteness = [](const Profile::Bend& bend) { return (std::abs(bend.at) + 1e-3F) / std::abs(bend.turn); };
    const size_t start = std::ranges::min_element(bends, {}, remoteness) - bends.begin();
    if (std::abs(bends[start].turn) > gentlestLoneBend) {
        return {start, start};
    }
    float gap = widestRounding;
    for (const Profile::Bend& other : bends) {
        if (&other != &bends[start] && other.turn / bends[start].turn > 0.3F) {
            gap = std::min(gap, std::abs(other.at - bends[start].at));
        }
    }
    std::pair<size_t, size_t> run;
    float curvature = std::abs(bends[start].turn) / std::max(gap, 1e-5F);
    // The second round measures against the whole run, so that it does not matter where that was entered.
    for (int round = 0; round < 2; ++round) {
        const float least = std::max(0.35F * curvature, 7.0F);
        run = {endOfRun(bends, start, -1, least), endOfRun(bends, start, 1, least)};
        float turn = 0;
        for (size_t index = run.first; index <= run.second; ++index) {
            turn += bends[index].turn;
        }
        curvature = std::abs(turn) / std::max(bends[run.second].at - bends[run.first].at, gap);
    }
    return run;
}

std::optional<Rounding> roundingIn(const Profile& profile) {
    const std::vector<Profile::Bend>& bends = profile.bends;
    if (bends.empty()) {
        return {};
    }
    const auto [first, last] = nearestRun(bends);
    Rounding rounding{.width = bends[last].at - bends[first].at, .from = bends[first].at, .to = bends[last].at};
    const float flank = std::max(0.5F * rounding.width, 0.002F);
    float twist = 0;
    float onFlanks = 0;
    for (size_t index = 0; index < bends.size(); ++index) {
        const Profile::Bend& bend = bends[index];
        if (index >= first && index <= last) {
            rounding.turn += bend.turn;
            rounding.middle += bend.turn * bend.at;
            twist += std::abs(bend.twist);
        } else if (bend.at > rounding.from - flank && bend.at < rounding.to + flank) {
            onFlanks += std::abs(bend.turn);
        }
    }
    const float turn = std::abs(rounding.turn);
    const bool hasFlanks = profile.rightEnd < rounding.from - flank / 2 && profile.leftEnd > rounding.to + flank / 2;
    // What a machine or a modeller has rounded runs along the edges of its triangles, or lies between true planes.
    const bool isMade =
        twist < 0.2F * turn ? onFlanks < 0.16F * turn : onFlanks < 0.01F * turn && rounding.width > 0.002F;
    if (!hasFlanks || !isMade || rounding.width > widestRounding || turn > glm::radians(150.0F) ||
        turn < (first == last ? gentlestLoneBend : gentlestEdge)) {
        return {};
    }
    rounding.middle /= rounding.turn;
    rounding.onFlanks = onFlanks / turn;
    return rounding;
}

std::optional<Footing> footingOnRounding(const WalkableSurface& surface, const Walker& walker) {
    const std::optional<Rounding> rounding = roundingIn(profileAcross(surface, walker));
    if (!rounding) {
        return {};
    }
    constexpr float nudge = 2e-5F;
    const auto normalAt = [&](float aside) { return surface.normalOf(surface.steppedAside(walker, aside).triangle); };
    const vec3 axis = glm::cross(normalAt(rounding->from - nudge), normalAt(rounding->to + nudge));
    // Just off the middle, which is often an edge of the mesh and so no place to walk.
    const Walker middle = surface.steppedAside(walker, rounding->middle + nudge);
    const float stride = std::clamp(0.3F * rounding->width, 0.002F, 0.005F);
    return Footing{surface.facing(middle, alignedWith(axis, middle.heading)), std::abs(rounding->turn), stride,
                   std::max(0.35F * rounding->width, 0.6F * stride), std::min(rounding->onFlanks / 0.03F, 1.0F)};
}

enum class Glance { Grown, Combed, BesideFlat };

/// A glance across a start. On a scan, whose edges run every way and none of which is flat, it spares most profiles.
Glance glanceAcross(const WalkableSurface& surface, const Walker& start) {
    constexpr int crossings = 4;
    Glance glance = Glance::Grown;
    for (const float way : {-1.0F, 1.0F}) {
        Walker across = surface.turnedLeft(start);
        across.heading *= way;
        int crossed = 0;
        float bent = 0;
        float twisted = 0;
        surface.walk(across, widestRounding / 2, [&](uint32_t side, float) {
            const float bend = std::abs(surface.bendAt(side));
            bent += bend;
            twisted += bend * std::abs(glm::dot(across.heading, glm::normalize(surface.sideVector(side))));
            return bend > 5e-4F && ++crossed < crossings;
        });
        if (crossed < crossings) {
            return Glance::BesideFlat;
        }
        glance = twisted < 0.15F * bent ? Glance::Combed : glance;
    }
    return glance;
}

/// Starts lie as densely as the surface bends.
std::vector<Walker> startsOnBends(const WalkableSurface& surface) {
    constexpr float bendingForEach = 0.003F;
    std::vector<Walker> starts;
    float owed = 0;
    int combed = 0;
    for (uint32_t side = 0; side < surface.sideCount(); ++side) {
        const uint32_t other = surface.sideAcross(side);
        if (other == WalkableSurface::noSide || other < side || surface.areaOf(side / 3) == 0) {
            continue;
        }
        const float bend = std::abs(surface.bendAt(side));
        const vec3 along = surface.sideVector(side);
        owed += bend * glm::length(along);
        if (owed > bendingForEach && bend > 0.02F) {
            owed = 0;
            if (bend < gentlestHardEdge || surface.shadingJumpAt(side) < gentlestHardEdge) {
                const vec3 at =
                    glm::mix(surface.positionAt(side) + 0.43F * along, surface.walkerIn(side / 3).at, 1e-3F);
                const Walker start{side / 3, at, glm::normalize(along)};
                // A rounding with no flat beside it counts only if it is long, and then it has starts to spare.
                const Glance glance = glanceAcross(surface, start);
                if (glance == Glance::BesideFlat || (glance == Glance::Combed && combed++ % 4 == 0)) {
                    starts.push_back(start);
                }
            }
        }
    }
    return starts;
}

/// An end of a trail, and about where it would meet others.
struct Tip {
    Trail* trail;
    bool isFirst;
    vec3 aim;
    float reach;
};

void runOn(const WalkableSurface& surface, const Tip& tip, vec3 goal) {
    constexpr int steps = 3;
    std::vector<Footing>& footings = tip.trail->footings;
    const auto isSmooth = [&](uint32_t side, float) { return surface.shadingJumpAt(side) < gentlestHardEdge; };
    Footing next = tip.isFirst ? footings.front() : footings.back();
    bool goesOn = true;
    for (int left = steps; left > 0 && goesOn; --left) {
        next.walker = surface.facing(next.walker, goal - next.walker.at);
        goesOn =
            surface.walk(next.walker, glm::dot(goal - next.walker.at, next.walker.heading) / float(left), isSmooth);
        footings.insert(tip.isFirst ? footings.begin() : footings.end(), next);
    }
}

/// Where roundings meet, the corner has no profile, so their lines are led on to its middle.
void joinInCorners(const WalkableSurface& surface, std::vector<Trail>& trails) {
    std::multimap<float, Tip> tips;
    for (Trail& trail : trails) {
        for (int end = 0; end < 2 && !trail.isClosed; ++end) {
            const Footing& last = end == 0 ? trail.footings.front() : trail.footings.back();
            const float reach = 1.2F * last.clearance + last.stride / 2;
            const vec3 aim = last.walker.at + last.walker.heading * (end == 0 ? -reach : reach);
            tips.emplace(aim.x, Tip{&trail, end == 0, aim, 1.2F * reach + last.stride});
        }
    }
    for (const auto& [x, tip] : tips) {
        vec4 sum(0);
        for (auto other = tips.lower_bound(x - tip.reach); other != tips.end() && other->first < x + tip.reach;
             ++other) {
            const Tip& near = other->second;
            sum += glm::distance(near.aim, tip.aim) < std::min(tip.reach, near.reach) ? vec4(near.aim, 1) : vec4(0);
        }
        runOn(surface, tip, vec3(sum) / sum.w);
    }
}

} // namespace

std::vector<SurfaceLine> findRoundedEdges(const WalkableSurface& surface, const Progress& progress) {
    const auto isKept = [](const Trail& trail) {
        // An organic form passes for a rounding now and then, but not for long.
        float shortest = 0.012F;
        for (const Footing& footing : trail.footings) {
            shortest += 0.09F * footing.doubt / float(trail.footings.size());
        }
        return trail.isClosed || trail.length() > std::max(shortest, 5 * trail.footings.front().clearance);
    };
    const auto footing = [&](const Walker& walker) { return footingOnRounding(surface, walker); };
    std::vector<Trail> trails = followTrails(surface, startsOnBends(surface), footing, isKept, progress);
    joinInCorners(surface, trails);
    std::vector<SurfaceLine> lines = linesOfTrails(surface, trails);
    for (SurfaceLine& line : lines) {
        line.turn = 0;
        for (LinePoint& point : line.points) {
            line.turn += glm::degrees(std::exchange(point.weight, 1)) / float(line.points.size());
        }
    }
    return lines;
}

} // namespace burin
