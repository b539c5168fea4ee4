#include "core/lines/solver/face_system.h"

#include "core/lines/adjacency.h"

namespace burin {

FaceSystem::FaceSystem(std::vector<uint32_t> unknowns, uint32_t size) : m_unknowns(std::move(unknowns)), m_right(size) {
    std::vector<std::array<uint32_t, 2>> pairs(m_unknowns.size());
    for (uint32_t slot = 0; slot < pairs.size(); ++slot) {
        pairs[slot] = {m_unknowns[slot], m_unknowns[nextCorner(slot)]};
    }
    m_entries = layOut(m_multigrid.matrix(), size, pairs);
}

std::vector<double> FaceSystem::minimize(double relative, double absolute) {
    // A surface that nothing holds may shift as a whole; this picks one answer.
    for (double& value : m_multigrid.matrix().diagonal) {
        value *= 1 + 1e-10;
    }
    std::vector<double> result = m_multigrid.solve(m_right, relative, absolute);
    m_multigrid.matrix().clear();
    std::fill(m_right.begin(), m_right.end(), 0);
    return result;
}

} // namespace burin
