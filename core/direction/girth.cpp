#include "core/direction/girth.h"

namespace burin {

float GirthGauge::reachAcross(uint32_t cell, vec3 axis, float limit) {
    const vec3 origin = m_graph.cells[cell].center;
    const float size = m_graph.pieceSizes[m_graph.cells[cell].piece];
    const auto offsetOf = [&](uint32_t other) { return m_graph.cells[other].center - origin; };
    m_visits[cell] = ++m_slice;
    m_pending[0] = {cell, cell};
    float squaredReach = 0;
    for (size_t count = 1; count > 0 && squaredReach <= limit * limit * size * size;) {
        const auto [from, here] = m_pending[--count];
        const float height = glm::dot(offsetOf(here), axis);
        const float fall = glm::dot(offsetOf(from), axis) - height;
        const vec3 crossing = glm::mix(offsetOf(here), offsetOf(from), fall == 0 ? 0 : -height / fall);
        squaredReach = std::max(squaredReach, glm::dot(crossing, crossing));
        for (const uint32_t end : m_graph.linkEnds[here]) {
            // Without a branch, which would be mispredicted half of the time.
            const uint32_t to = m_graph.cellAcross(end);
            const auto crosses =
                uint32_t(height * glm::dot(offsetOf(to), axis) <= 0) & uint32_t(m_visits[to] != m_slice);
            m_visits[to] += crosses * (m_slice - m_visits[to]);
            m_pending[count] = {here, to};
            count += crosses;
        }
    }
    return std::sqrt(squaredReach) / size;
}

} // namespace burin
