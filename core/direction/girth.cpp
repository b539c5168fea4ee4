#include "core/direction/girth.h"

namespace burin {

float GirthGauge::reachAcross(uint32_t cell, vec3 axis, float limit) {
    const vec3 origin = m_graph.cells[cell].center;
    const float size = m_graph.pieceSizes[m_graph.cells[cell].piece];
    const auto offsetOf = [&](uint32_t other) { return m_graph.cells[other].center - origin; };
    m_visits[cell] = ++m_slice;
    m_pending.assign(1, cell);
    float squaredReach = 0;
    while (!m_pending.empty() && squaredReach <= limit * limit * size * size) {
        const uint32_t from = m_pending.back();
        m_pending.pop_back();
        const vec3 start = offsetOf(from);
        const float startHeight = glm::dot(start, axis);
        for (const uint32_t end : m_graph.linkEnds[from]) {
            const uint32_t to = m_graph.cellAcross(end);
            const vec3 finish = offsetOf(to);
            const float finishHeight = glm::dot(finish, axis);
            // One test for both, since each branch here is as likely as not to be mispredicted.
            if (std::max(startHeight * finishHeight, float(m_visits[to] == m_slice)) <= 0) {
                const float along = startHeight == finishHeight ? 1 : startHeight / (startHeight - finishHeight);
                const vec3 crossing = glm::mix(start, finish, along);
                squaredReach = std::max(squaredReach, glm::dot(crossing, crossing));
                m_visits[to] = m_slice;
                m_pending.push_back(to);
            }
        }
    }
    return std::sqrt(squaredReach) / size;
}

} // namespace burin
