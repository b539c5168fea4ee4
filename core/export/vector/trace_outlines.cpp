#include "core/export/vector/ribbons.h"

#include <span>

namespace burin::vectors {
namespace {

constexpr float thinnestRadius = 0.04F;

struct Disc {
    vec2 at;
    float radius;
    float paper; ///< From 0 for ink to 1 for paper colour.
    LineKind kind;
};

using Chain = std::vector<Disc>;

std::vector<Station> stationsAlong(const Chain& chain, bool isJittery) {
    std::vector<Station> stations;
    for (const Disc& disc : chain) {
        stations.push_back({disc.at * float(Survey::samplesPerPixel), {disc.radius * Survey::samplesPerPixel, 0}});
    }
    smooth(stations, isJittery ? 3 : 1);
    if (isJittery) {
        fair(stations);
    }
    for (size_t index = 0; index < stations.size(); ++index) {
        const vec2 course =
            stations[std::min(index + 2, stations.size() - 1)].at - stations[index - std::min<size_t>(index, 2)].at;
        stations[index].across = -quarterTurn(normalizeOr({course, 0}, {1, 0, 0})) * stations[index].across.x;
    }
    return stations;
}

/// Where discs waver between ink and paper or between kinds, the most decide, so that the line does not break into
/// beads.
void addRibbons(const Chain& chain, bool isJittery, std::vector<Ribbon>& ribbons) {
    constexpr size_t colorReach = 10;
    constexpr size_t kindReach = 24;
    const std::vector<Station> stations = stationsAlong(chain, isJittery);
    for (size_t index = 0; index + 1 < chain.size(); ++index) {
        const auto within = [&](size_t reach) {
            const size_t first = index - std::min(index, reach);
            return std::span(chain).subspan(first, std::min(index + reach, chain.size()) - first);
        };
        float forPaper = 0;
        for (const Disc& disc : within(colorReach)) {
            forPaper += disc.paper - 0.6F;
        }
        std::array<size_t, lineKindCount> forKinds{};
        for (const Disc& disc : within(kindReach)) {
            ++forKinds[size_t(disc.kind)];
        }
        if (index > 0) {
            forKinds[size_t(ribbons.back().kind)] += kindReach / 4;
        }
        const auto kind = LineKind(std::ranges::max_element(forKinds) - forKinds.begin());
        if (index == 0 || ribbons.back().isPaper != (forPaper > 0) || ribbons.back().kind != kind) {
            ribbons.push_back({.stations = {stations[index]}, .isPaper = forPaper > 0, .kind = kind});
        }
        ribbons.back().stations.push_back(stations[index + 1]);
    }
}

/// Each stretch that shows.
void addSurfaceLine(const DiscChain& line, std::vector<Ribbon>& ribbons) {
    Chain chain;
    for (const vec4 disc : line.discs) {
        if (disc.z > thinnestRadius) {
            chain.push_back({disc, disc.z, disc.w, line.kind});
        } else {
            addRibbons(std::exchange(chain, {}), false, ribbons);
        }
    }
    addRibbons(chain, false, ribbons);
}

/// Chains the discs of outline into lines, by stepping to the mean of those just ahead. It counts in pixels.
class OutlineTracer {
public:
    explicit OutlineTracer(const Grid<vec4>& discs) : m_discs(discs), m_use(discs.size()) {}

    std::vector<Ribbon> run() {
        std::vector<std::pair<float, ivec2>> starts;
        m_discs.forEachSet([&](ivec2 cell, vec4 disc) {
            if (disc.z > thinnestRadius) {
                starts.emplace_back(-disc.z, cell);
            }
        });
        // Bold lines go first, so that they run through junctions and thin ones end there.
        std::ranges::stable_sort(starts, {}, &std::pair<float, ivec2>::first);
        std::vector<Chain> chains;
        for (const auto& [boldness, cell] : starts) {
            if (m_use[cell] == Free) {
                chains.push_back(chainThrough(cell));
            }
        }
        dropScraps(chains);
        std::vector<Ribbon> ribbons;
        for (const Chain& chain : chains) {
            addRibbons(chain, true, ribbons);
        }
        return ribbons;
    }

private:
    enum Use : uint8_t { Free, Covered, Chained };

    Disc discAt(ivec2 cell) const {
        const vec4 disc = m_discs[cell];
        return {vec2(cell) + 0.5F + vec2(disc), disc.z, float(int(disc.w) % 2), LineKind(int(disc.w) / 2)};
    }

    template <typename Visit>
    void forDiscsNear(vec2 at, const Visit& visit) const {
        constexpr int reach = 2;
        for (int row = -reach; row <= reach; ++row) {
            for (int column = -reach; column <= reach; ++column) {
                const ivec2 cell = ivec2(glm::floor(at)) + ivec2(column, row);
                if (m_discs.contains(cell) && m_discs[cell].z > thinnestRadius) {
                    visit(cell, discAt(cell));
                }
            }
        }
    }

    vec2 courseAt(vec2 at) const {
        vec2 doubledAngle(0);
        forDiscsNear(at, [&](ivec2 cell, const Disc& disc) {
            const vec2 to = disc.at - at;
            const float weight = disc.radius * (m_use[cell] == Free ? 1 : 0.05F) / (glm::dot(to, to) + 0.5F);
            doubledAngle += weight * vec2(to.x * to.x - to.y * to.y, 2 * to.x * to.y);
        });
        const float angle = std::atan2(doubledAngle.y, doubledAngle.x) / 2;
        return {std::cos(angle), std::sin(angle)};
    }

    /// The next disc of the chain, and whether the way there is still free.
    std::optional<std::pair<Disc, bool>> stepFrom(const Disc& from, vec2 course) const {
        vec4 sum(0);
        float total = 0;
        float unchained = 0;
        std::pair<float, LineKind> heaviest{};
        forDiscsNear(from.at + course, [&](ivec2 cell, const Disc& disc) {
            const float ahead = glm::dot(disc.at - from.at, course);
            const float aside = std::abs(glm::dot(disc.at - from.at, quarterTurn(course)));
            if (ahead > 0.3F && ahead < 2.3F && aside < 0.75F + 0.35F * ahead) {
                const float weight = disc.radius * disc.radius * std::exp(-2 * aside * aside - 0.6F * ahead * ahead);
                sum += weight * vec4(disc.at, disc.radius, disc.paper);
                total += weight;
                heaviest = std::max(heaviest, {weight, disc.kind});
                unchained += m_use[cell] == Chained ? 0 : weight;
            }
        });
        if (total == 0) {
            return {};
        }
        return std::pair(Disc{vec2(sum) / total, sum.z / total, sum.w / total, heaviest.second},
                         unchained > 0.3F * total);
    }

    /// Uses up the discs beside the step from one to the next.
    void claim(const Disc& from, const Disc& to) {
        const vec2 step = to.at - from.at;
        forDiscsNear(to.at, [&](ivec2 cell, const Disc& disc) {
            const float share = glm::dot(disc.at - from.at, step) / glm::dot(step, step);
            const float away = glm::distance(disc.at, from.at + std::clamp(share, 0.0F, 1.0F) * step);
            if (share >= 0 && share <= 1 && away < 0.7F && disc.radius < to.radius + 0.4F) {
                m_use.at(cell) = Chained;
            } else if (m_use[cell] == Free && away + disc.radius < to.radius + 0.6F) {
                m_use.at(cell) = Covered;
            }
        });
    }

    void follow(Disc disc, vec2 course, Chain& chain) {
        // Bold discs that a chain cannot use up must not keep it circling.
        const size_t longest = chain.size() + 4 * size_t(m_discs.size().x + m_discs.size().y);
        for (bool isFree = true; isFree && chain.size() < longest;) {
            const auto next = stepFrom(disc, course);
            if (!next) {
                return;
            }
            claim(disc, next->first);
            course = glm::normalize(course + 0.9F * glm::normalize(next->first.at - disc.at));
            std::tie(disc, isFree) = *next;
            chain.push_back(disc);
        }
    }

    Chain chainThrough(ivec2 cell) {
        const Disc start = discAt(cell);
        const vec2 course = courseAt(start.at);
        m_use.at(cell) = Chained;
        Chain chain;
        follow(start, -course, chain);
        std::ranges::reverse(chain);
        chain.push_back(start);
        follow(start, course, chain);
        return chain;
    }

    /// A second edge within a pixel or two of the first is found only in fits, which would be burrs on the line.
    void dropScraps(std::vector<Chain>& chains) const {
        constexpr size_t longestScrap = 64;
        Grid<uint8_t> longestNear(m_discs.size());
        for (const Chain& chain : chains) {
            const auto length = uint8_t(std::min<size_t>(chain.size(), 255));
            for (const Disc& disc : chain) {
                for (int tap = 0; tap < 25; ++tap) {
                    if (const ivec2 cell = ivec2(disc.at) + ivec2(tap % 5, tap / 5) - 2; longestNear.contains(cell)) {
                        longestNear.at(cell) = std::max(longestNear[cell], length);
                    }
                }
            }
        }
        std::erase_if(chains, [&](const Chain& chain) {
            const auto isBeside = [&](const Disc& disc) {
                return !longestNear.contains(ivec2(disc.at)) || longestNear[ivec2(disc.at)] > 40 + 3 * chain.size();
            };
            return chain.size() < 2 || (chain.size() <= longestScrap && std::ranges::all_of(chain, isBeside));
        });
    }

    const Grid<vec4>& m_discs;
    Grid<uint8_t> m_use;
};

} // namespace

std::vector<Ribbon> traceOutlines(const Survey& survey) {
    std::vector<Ribbon> ribbons = OutlineTracer(survey.discs).run();
    for (const DiscChain& line : survey.surfaceLines) {
        addSurfaceLine(line, ribbons);
    }
    std::ranges::stable_sort(ribbons, {}, &Ribbon::kind);
    return ribbons;
}

} // namespace burin::vectors
