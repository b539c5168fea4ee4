#include "core/paint/stroke_path.h"

namespace burin {
namespace {

constexpr double sampleStep = 1.5;   // Pixels.
constexpr double longestString = 80; // Pixels.

} // namespace

StrokePath::StrokePath(double stabiliser, double headingSpan)
    : m_string(stabiliser * longestString),
      m_halfSpan(size_t(std::ceil(headingSpan * (1 + 2 * stabiliser) / sampleStep / 2))) {}

std::vector<PathSample> StrokePath::add(dvec2 pixel, double pressure) {
    m_pointer = dvec3(pixel, pressure);
    if (m_points.empty()) {
        m_points.push_back(m_tip = m_formerTip = m_pointer);
        return release(false);
    }
    const double distance = glm::distance(pixel, dvec2(m_tip));
    if (distance > m_string) {
        curveTo({glm::mix(pixel, dvec2(m_tip), m_string / distance), pressure});
    } else if (m_halfSpan == 0 && pressure > m_points.back().z) {
        m_points.emplace_back(dvec2(m_points.back()), pressure);
    }
    return release(false);
}

std::vector<PathSample> StrokePath::finish() {
    if (!m_points.empty()) {
        curveTo(m_pointer);
    }
    return release(true);
}

// An arc that leans on the move before it rounds a fast stroke, and need not wait for the move after it.
void StrokePath::curveTo(dvec3 end) {
    const dvec3 start = std::exchange(m_tip, end);
    const dvec2 before(start - std::exchange(m_formerTip, start));
    const dvec2 move(end - start);
    dvec3 control = (start + end) / 2.0;
    if (const bool isGentleTurn = glm::dot(before, move) > 0.3 * glm::length(before) * glm::length(move);
        isGentleTurn) {
        control = {dvec2(start) + glm::normalize(before + move) * glm::length(move) / 2.0, control.z};
    }
    const double length = glm::distance(dvec2(start), dvec2(control)) + glm::distance(dvec2(control), dvec2(end));
    const int steps = int(std::ceil(length / sampleStep * 4));
    for (int step = 1; step <= steps; ++step) {
        const double along = double(step) / steps;
        const dvec3 point = glm::mix(glm::mix(start, control, along), glm::mix(control, end, along), along);
        if (const double gap = glm::distance(dvec2(point), dvec2(m_points.back())); gap >= sampleStep) {
            m_points.push_back(glm::mix(m_points.back(), point, sampleStep / gap));
        }
    }
}

std::vector<PathSample> StrokePath::release(bool all) {
    const size_t count = m_points.size();
    const size_t span = std::min(m_halfSpan * 2, count - 1);
    constexpr size_t leastSpan = 2;
    if (span < (all ? std::min(m_halfSpan, leastSpan) : m_halfSpan * 2)) {
        return {};
    }
    std::vector<PathSample> samples;
    for (; m_released + (all ? 0 : m_halfSpan) < count; ++m_released) {
        const size_t first = std::min(m_released - std::min(m_released, m_halfSpan), count - 1 - span);
        const dvec2 chord(m_points[first + span] - m_points[first]);
        // Where the hand turns back, the chord points sideways and means nothing.
        if (glm::length(chord) > (m_released == 0 ? 0 : 0.7 * sampleStep * double(span))) {
            m_heading = glm::normalize(chord);
        }
        samples.push_back({m_points[m_released], m_points[m_released].z, m_heading});
    }
    return samples;
}

} // namespace burin
