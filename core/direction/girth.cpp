#include "core/direction/girth.h"

namespace burin {

float GirthGauge::reachAcross(uint32_t cell, vec3 axis, float limit) {
    const vec3 origin = m_graph.cells[cell].center;
    const float size = m_graph.pieceSizes[m_graph.cells[cell].piece];
    const auto offsetOf = [&](uint32_t other) { return (m_graph.cells[other].center - origin) / size; };
    m_visits[cell] = ++m_slice;
    m_pending.assign(1, cell);
    float reach = 0;
    while (!m_pending.empty() && reach <= limit) {
        const uint32_t from = m_pending.back();
        m_pending.pop_back();
        const vec3 start = offsetOf(from);
        const float startHeight = glm::dot(start, axis);
        for (const uint32_t end : m_graph.linkEnds[from]) {
            const uint32_t to = m_graph.cellAcross(end);
            if (m_visits[to] == m_slice) {
                continue;
            }
            const vec3 finish = offsetOf(to);
            const float finishHeight = glm::dot(finish, axis);
            if (startHeight * finishHeight <= 0) {
                const float along = startHeight == finishHeight ? 1 : startHeight / (startHeight - finishHeight);
                reach = std::max(reach, glm::length(glm::mix(start, finish, along)));
                m_visits[to] = m_slice;
                m_pending.push_back(to);
            }
        }
    }
    return reach;
}

} // namespace burin
