#include "core/base/parallel.h"
#include "core/export/vector/ribbons.h"

#include <numeric>

namespace burin::vectors {
namespace {

constexpr float thinnestHalfWidth = 0.03F;
constexpr float dustArea = 2;
constexpr float probeStep = 0.5F;
/// A trail this many stations back still lies under the pen, and is no other line.
constexpr int ownTrail = 3;

/// The ink lies from `low` to `high` along the normal.
struct Section {
    vec2 middle;
    vec2 normal;
    float low;
    float high;
    bool isCut = false; ///< Whether something other than the line's own width set an edge.

    float nearestToMiddle() const { return std::clamp(0.0F, low, high); }
};

/// Where a border runs along a line, the samples leave long, shallow stairs in its edge. True steps are higher.
float levelledEdge(const std::vector<Section>& sections, size_t index, float Section::* edge) {
    constexpr size_t longestReach = 24;
    const float own = sections[index].*edge;
    float sum = own;
    size_t reach = 1;
    size_t cuts = 0;
    for (; reach <= std::min({longestReach, index, sections.size() - 1 - index}); ++reach) {
        const Section& before = sections[index - reach];
        const Section& after = sections[index + reach];
        if (std::abs(before.*edge + after.*edge - 2 * own) > 2.1F) {
            break;
        }
        sum += before.*edge + after.*edge;
        cuts += size_t(before.isCut) + size_t(after.isCut);
    }
    const float trust = std::min(4 * float(cuts) / float(reach), 1.0F);
    return own + trust * std::clamp(sum / float(2 * reach - 1) - own, -0.6F, 0.6F);
}

std::vector<Station> stationsOf(const std::vector<Section>& sections) {
    const bool isCut = std::ranges::any_of(sections, &Section::isCut);
    std::vector<Station> stations;
    for (size_t index = 0; index < sections.size(); ++index) {
        const Section& section = sections[index];
        const float low = isCut ? levelledEdge(sections, index, &Section::low) : section.low;
        const float high = std::max(isCut ? levelledEdge(sections, index, &Section::high) : section.high, low);
        stations.push_back(
            {section.middle + section.normal * (low + high) / 2.0F, section.normal * (high - low) / 2.0F});
    }
    smooth(stations, 2);
    return stations;
}

/// Follows each line of one family along its middle, and measures across it at every step where its ink begins and
/// ends. So a line is cut to shape by whatever hides it, even where its middle is hidden.
class HatchTracer {
public:
    HatchTracer(const Grid<uint32_t>& parts, const Grid<uint32_t>& lines)
        : m_parts(parts), m_lines(lines), m_trail(lines.size()) {}

    std::vector<Ribbon> run(const Progress& progress) {
        std::vector<Ribbon> ribbons;
        // Lines start from their middles. What is left then are strips beside a middle that is hidden or blank.
        for (const bool fromMiddle : {true, false}) {
            int reported = 0;
            m_lines.forEachSet([&](ivec2 cell, uint32_t word) {
                if (cell.y > reported + 64) {
                    reported = cell.y;
                    progress.report(fromMiddle ? float(cell.y) / float(m_lines.size().y) : 1);
                }
                if (m_trail[cell] != 0) {
                    return;
                }
                const LineSample line = unpackLine(word);
                if (std::abs(line.offset) < (fromMiddle ? 0.5F : line.halfWidth - 0.3F)) {
                    traceFrom(cell, line, ribbons);
                }
            });
        }
        return ribbons;
    }

private:
    struct Probe {
        enum class Finds { Nothing, Neighbour, Line };
        Finds finds = Finds::Nothing;
        ivec2 cell{0};
        LineSample line; ///< Its offset is how far the section's middle is from the true one.
    };

    Probe probe(const Section& section, float along) const {
        const ivec2 cell(glm::floor(section.middle + along * section.normal));
        if (!m_lines.contains(cell) || m_lines[cell] == 0 || (m_parts[cell] & Survey::partMask) != m_part) {
            return {};
        }
        LineSample line = unpackLine(m_lines[cell]);
        const float agreement = glm::dot(line.normal, section.normal);
        if (std::abs(agreement) < 0.7F) {
            return {};
        }
        if (agreement < 0) {
            line = {-line.offset, line.halfWidth, -line.normal};
        }
        line.offset -= glm::dot(vec2(cell) + 0.5F - section.middle, line.normal);
        const bool isSame = std::abs(line.offset) < 0.9F + 0.7F * std::abs(along);
        return {isSame ? Probe::Finds::Line : Probe::Finds::Neighbour, cell, line};
    }

    /// Whether the page has the line's own colour there. A line that ends so runs on a little, lest a seam show.
    bool isMerged(vec2 at) const {
        const ivec2 cell(glm::floor(at));
        const uint32_t merged = m_isPaper ? Survey::cutsFlag : Survey::solidFlag;
        return m_parts.contains(cell) && (m_parts[cell] & ~Survey::partMask) == merged;
    }

    /// Where the ink ends, going from `start` by `stride`.
    float edgeFrom(Section& section, float start, float halfWidth, float stride) {
        int borrowed = 0;
        for (int step = 1;; ++step) {
            const float along = start + float(step) * stride;
            const Probe found = probe(section, along);
            const float away = stride > 0 ? along : -along;
            if (found.finds == Probe::Finds::Line) {
                // Where a surface turns away, its lines crowd, and the two halves of a broad one differ.
                halfWidth =
                    std::max(found.line.halfWidth - std::clamp(along / 2, -1.0F, 1.0F) * found.line.offset, 0.0F);
                m_crossed.push_back(found.cell);
            }
            // In the darks, a hairline next to this one owns the samples that show its edge.
            const bool isHidden =
                found.finds == Probe::Finds::Nothing ||
                (found.finds == Probe::Finds::Neighbour && ++borrowed > (found.line.halfWidth < 1 ? 4 : 1));
            if (isHidden || std::abs(along) > halfWidth) {
                const bool isCut = (isHidden && halfWidth > away - probeStep / 2) || halfWidth < away - probeStep;
                section.isCut = section.isCut || isCut || away <= 0;
                if (isCut && isMerged(section.middle + along * section.normal)) {
                    return along + 1.5F * stride;
                }
                return isCut || away <= 0 ? along - stride / 2 : std::copysign(halfWidth, stride);
            }
        }
    }

    /// Ink that continues that of the last section, as near to the middle as there is any.
    std::optional<std::pair<float, Probe>> footholdIn(const Section& section) const {
        const float first = std::round(section.nearestToMiddle() / probeStep) * probeStep;
        const int reach = int((section.high - section.low) / probeStep) + 2;
        for (int tried = 0; tried <= 2 * reach; ++tried) {
            const int steps = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
            const float along = first + float(steps) * probeStep;
            if (along < section.low - probeStep || along > section.high + probeStep) {
                continue;
            }
            const Probe found = probe(section, along);
            if (found.finds == Probe::Finds::Line &&
                found.line.halfWidth > std::max(std::abs(along), thinnestHalfWidth)) {
                return std::pair(along, found);
            }
        }
        return {};
    }

    /// Settles a guessed section on the line. Returns when the ink there was first traced: 0 if only now.
    std::optional<int> settle(Section& section) {
        const auto foothold = footholdIn(section);
        if (!foothold) {
            return {};
        }
        const auto& [along, found] = *foothold;
        m_crossed.assign(1, found.cell);
        section.middle -= found.line.offset * found.line.normal;
        section.normal = found.line.normal;
        section.isCut = false;
        section.low = edgeFrom(section, along, found.line.halfWidth, -probeStep);
        section.high = edgeFrom(section, along, found.line.halfWidth, probeStep);

        const Probe core = probe(section, section.nearestToMiddle());
        const int traced = m_trail[core.finds == Probe::Finds::Line ? core.cell : found.cell];
        ++m_clock;
        for (const ivec2 cell : m_crossed) {
            int& crossed = m_trail.at(cell);
            crossed = crossed == 0 ? m_clock : crossed;
        }
        return traced;
    }

    /// Returns how many of the sections were new ink.
    int follow(Section section, float way, int startTime, std::vector<Section>& sections) {
        for (int count = 0;; ++count) {
            const vec2 stride = way * quarterTurn(section.normal);
            Section next = section;
            next.middle += stride;
            const std::optional<int> traced = settle(next);
            if (!traced) {
                // The ink ends somewhere within this step.
                section.middle += (isMerged(next.middle + next.nearestToMiddle() * next.normal) ? 1.6F : 0.6F) * stride;
                sections.push_back(section);
                return count;
            }
            section = next;
            sections.push_back(section);
            const bool leavesStart = count < ownTrail && *traced >= startTime && *traced <= startTime + ownTrail;
            if (*traced != 0 && m_clock - *traced > ownTrail && !leavesStart) {
                return count;
            }
        }
    }

    void traceFrom(ivec2 cell, const LineSample& line, std::vector<Ribbon>& ribbons) {
        m_part = m_parts[cell] & Survey::partMask;
        m_isPaper = (m_parts[cell] & Survey::cutsFlag) != 0;
        m_clock += ownTrail + 1;
        Section start{vec2(cell) + 0.5F - line.offset * line.normal, line.normal, line.offset, line.offset};
        if (settle(start) != 0) {
            return;
        }
        const int startTime = m_clock;
        std::vector<Section> sections;
        int fresh = follow(start, -1, startTime, sections);
        std::ranges::reverse(sections);
        sections.push_back(start);
        fresh += follow(start, 1, startTime, sections);
        const auto addWidth = [](float sum, const Section& section) { return sum + section.high - section.low; };
        if (fresh > 0 && std::accumulate(sections.begin(), sections.end(), 0.0F, addWidth) > dustArea) {
            ribbons.push_back({stationsOf(sections), m_part, m_isPaper});
        }
    }

    const Grid<uint32_t>& m_parts;
    const Grid<uint32_t>& m_lines;
    Grid<int> m_trail; ///< When each sample was first crossed.
    int m_clock = 0;
    uint32_t m_part = 0;
    bool m_isPaper = false;
    std::vector<ivec2> m_crossed;
};

} // namespace

std::vector<Ribbon> traceHatching(const Survey& survey, const Progress& progress) {
    std::vector<std::vector<Ribbon>> ofFamilies(survey.families.size());
    parallelFor(ofFamilies.size(), 1, [&](size_t family, size_t) {
        // The first has the most lines, and takes the longest.
        const Progress part = family == 0 ? progress : Progress();
        ofFamilies[family] = HatchTracer(survey.parts, survey.families[family]).run(part);
    });
    std::vector<Ribbon> ribbons;
    for (std::vector<Ribbon>& own : ofFamilies) {
        std::ranges::move(own, std::back_inserter(ribbons));
    }
    return ribbons;
}

} // namespace burin::vectors
