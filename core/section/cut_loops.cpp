#include "core/section/cut_loops.h"

#include "core/section/section_plane.h"

#include <numbers>
#include <tuple>

namespace burin {
namespace {

double turnOf(dvec2 first, dvec2 second) {
    return first.x * second.y - first.y * second.x;
}

struct CutSegment {
    std::array<dvec2, 2> ends;
    uint32_t triangle = 0;
};

std::vector<CutSegment> segmentsOf(const CutBody& body, const dvec4& plane) {
    const dmat4 sectionFromLocal = glm::inverse(worldFromSection(plane)) * body.worldFromLocal;
    const dvec4 heightRow = glm::transpose(sectionFromLocal)[2];
    std::vector<double> heights(body.positions.size());
    double largest = 0;
    for (size_t vertex = 0; vertex < heights.size(); ++vertex) {
        heights[vertex] = glm::dot(heightRow, dvec4(body.positions[vertex], 1));
        largest = std::max(largest, std::abs(heights[vertex]));
    }
    // A face that lies in the plane is kept whole, however its corners were rounded.
    const double level = 1e-5 * largest;
    const bool isMirrored = glm::determinant(body.worldFromLocal) < 0;
    // Always from the kept end, so that the triangles on both sides of an edge agree to the bit.
    const auto crossing = [&](uint32_t kept, uint32_t gone) {
        const double along = (level - heights[kept]) / (heights[gone] - heights[kept]);
        return dvec2(transformPoint(sectionFromLocal,
                                    glm::mix(dvec3(body.positions[kept]), dvec3(body.positions[gone]), along)));
    };
    std::vector<CutSegment> segments;
    for (const MeshPart& part : body.parts) {
        for (uint32_t triangle = part.firstTriangle; triangle < part.firstTriangle + part.triangleCount; ++triangle) {
            CutSegment segment{{}, triangle};
            for (int corner = 0; corner < 3; ++corner) {
                const uint32_t from = body.triangles[triangle][corner];
                const uint32_t to = body.triangles[triangle][(corner + 1) % 3];
                if (const bool leaves = heights[to] > level; leaves != (heights[from] > level)) {
                    segment.ends[leaves != isMirrored ? 1 : 0] = leaves ? crossing(from, to) : crossing(to, from);
                }
            }
            if (segment.ends[0] != segment.ends[1]) {
                segments.push_back(segment);
            }
        }
    }
    return segments;
}

struct CutChain {
    std::vector<dvec2> points;
    uint32_t triangle = 0;
    double length = 0;
    double agreement = 0; ///< The length that runs the way its triangles are wound, less that which does not.

    bool isClosed() const { return points.front() == points.back(); }
    void reverse() {
        std::ranges::reverse(points);
        agreement = -agreement;
    }
};

/// Strings segments together by their ends, each once.
class SegmentChainer {
public:
    explicit SegmentChainer(std::vector<CutSegment> segments)
        : m_segments(std::move(segments)), m_isUsed(m_segments.size()), m_ends(2 * m_segments.size()) {
        for (uint32_t end = 0; end < m_ends.size(); ++end) {
            m_ends[end] = end;
        }
        std::ranges::sort(m_ends, {}, [this](uint32_t end) { return keyOf(end); });
    }

    std::vector<CutChain> chains() {
        std::vector<CutChain> chains;
        for (uint32_t first = 0; first < m_segments.size(); ++first) {
            if (!m_isUsed[first]) {
                CutChain& chain = chains.emplace_back(CutChain{{pointOf(2 * first)}, m_segments[first].triangle});
                append(chain, 2 * first);
                extend(chain, 0);
                chain.reverse();
                extend(chain, 1);
                if (chain.agreement < 0) {
                    chain.reverse();
                }
            }
        }
        return chains;
    }

private:
    dvec2 pointOf(uint32_t end) const { return m_segments[end / 2].ends[end % 2]; }
    std::pair<double, double> keyOf(uint32_t end) const { return {pointOf(end).x, pointOf(end).y}; }

    void append(CutChain& chain, uint32_t from) {
        const double length = glm::distance(pointOf(from), pointOf(from ^ 1));
        m_isUsed[from / 2] = true;
        chain.points.push_back(pointOf(from ^ 1));
        chain.length += length;
        chain.agreement += from % 2 == 0 ? length : -length;
    }

    /// Where solids touch, the sharpest turn towards the inside stays on the same one. A segment is entered by its
    /// other end only if there is no better way, as on a triangle that is wound wrongly.
    void extend(CutChain& chain, uint32_t rightEnd) {
        constexpr int mostTries = 64;
        while (!chain.isClosed()) {
            const dvec2 at = chain.points.back();
            const dvec2 heading = at - chain.points[chain.points.size() - 2];
            const std::pair key(at.x, at.y);
            auto next = std::ranges::lower_bound(m_ends, key, {}, [this](uint32_t end) { return keyOf(end); });
            std::optional<std::pair<double, uint32_t>> best;
            for (int tries = 0; next != m_ends.end() && keyOf(*next) == key && tries < mostTries; ++next, ++tries) {
                const dvec2 onward = pointOf(*next ^ 1) - at;
                const double angle = std::atan2(turnOf(heading, onward), glm::dot(heading, onward));
                const bool turnsBack = std::abs(angle) > std::numbers::pi - 1e-4;
                const double merit =
                    (turnsBack ? -4 : (rightEnd == 0 ? angle : -angle)) - (*next % 2 == rightEnd ? 0 : 10);
                if (!m_isUsed[*next / 2] && (!best || merit > best->first)) {
                    best = {merit, *next};
                }
            }
            if (!best) {
                return;
            }
            append(chain, best->second);
        }
    }

    std::vector<CutSegment> m_segments;
    std::vector<bool> m_isUsed;
    std::vector<uint32_t> m_ends; ///< Twice the segment, plus 1 for its second end; sorted by place.
};

/// The rings that open chains form across gaps which are short beside them, the shortest gaps first.
std::vector<CutChain> bridgedChains(std::vector<CutChain> open) {
    constexpr size_t mostChains = 1000;
    constexpr double widestGap = 0.2;
    std::ranges::stable_sort(open, std::greater(), &CutChain::length);
    open.resize(std::min(open.size(), mostChains));
    std::vector<std::tuple<double, size_t, size_t>> gaps;
    for (size_t from = 0; from < open.size(); ++from) {
        for (size_t to = 0; to < open.size(); ++to) {
            const double gap = glm::distance(open[from].points.back(), open[to].points.front());
            if (gap < widestGap * std::min(open[from].length, open[to].length)) {
                gaps.emplace_back(gap, from, to);
            }
        }
    }
    std::ranges::sort(gaps);
    const size_t none = open.size();
    std::vector<size_t> next(open.size(), none);
    std::vector<bool> isEntered(open.size());
    for (const auto& [gap, from, to] : gaps) {
        if (next[from] == none && !isEntered[to]) {
            next[from] = to;
            isEntered[to] = true;
        }
    }
    std::vector<CutChain> rings;
    for (size_t first = 0; first < open.size(); ++first) {
        CutChain ring{{}, open[first].triangle};
        size_t link = first;
        while (next[link] != none) {
            ring.points.insert(ring.points.end(), open[link].points.begin(), open[link].points.end());
            link = std::exchange(next[link], none);
        }
        if (link == first && !ring.points.empty()) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

/// Without the points that lie on a straight stretch.
CutLoop loopOf(const CutChain& ring) {
    CutLoop loop{.triangle = ring.triangle};
    for (const dvec2 point : ring.points) {
        loop.box.add(dvec3(point, 0));
    }
    const double tolerance = 1e-6 * loop.box.diagonal();
    for (size_t index = 0; index < ring.points.size(); ++index) {
        const dvec2 point = ring.points[index];
        const dvec2 before = loop.points.empty() ? ring.points[ring.points.size() - 2] : loop.points.back();
        const dvec2 after = index + 1 < ring.points.size() || loop.points.empty()
                                ? ring.points[(index + 1) % ring.points.size()]
                                : loop.points.front();
        if (std::abs(turnOf(point - before, after - before)) > tolerance * glm::distance(before, after)) {
            loop.points.push_back(point);
        }
    }
    for (size_t index = 2; index < loop.points.size(); ++index) {
        loop.area += turnOf(loop.points[index - 1] - loop.points[0], loop.points[index] - loop.points[0]) / 2;
    }
    return loop;
}

} // namespace

bool CutLoop::contains(dvec2 point) const {
    if (glm::clamp(point, dvec2(box.min), dvec2(box.max)) != point) {
        return false;
    }
    bool isInside = false;
    dvec2 from = points.back();
    for (const dvec2 to : points) {
        if ((from.y > point.y) != (to.y > point.y) && (turnOf(to - from, point - from) > 0) == (to.y > from.y)) {
            isInside = !isInside;
        }
        from = to;
    }
    return isInside;
}

std::vector<CutLoop> cutLoopsOf(const CutBody& body, const dvec4& plane) {
    std::vector<CutChain> closed;
    std::vector<CutChain> open;
    for (CutChain& chain : SegmentChainer(segmentsOf(body, plane)).chains()) {
        (chain.isClosed() ? closed : open).push_back(std::move(chain));
    }
    for (CutChain& ring : bridgedChains(std::move(open))) {
        ring.points.push_back(ring.points.front());
        closed.push_back(std::move(ring));
    }
    std::vector<CutLoop> loops;
    for (const CutChain& ring : closed) {
        if (CutLoop loop = loopOf(ring); std::abs(loop.area) > 1e-6 * std::pow(loop.box.diagonal(), 2)) {
            loops.push_back(std::move(loop));
        }
    }
    return loops;
}

} // namespace burin
