#include "core/lines/solver/face_system.h"

#include "core/mesh/adjacency.h"

namespace burin {

void FaceSystem::setUnknowns(std::vector<uint32_t> unknowns, uint32_t size) {
    if (size == m_right.size() && unknowns == m_unknowns) {
        return;
    }
    m_unknowns = std::move(unknowns);
    m_right.assign(size, 0);
    m_multigrid = {};
    std::vector<std::array<uint32_t, 2>> pairs(m_unknowns.size());
    for (uint32_t slot = 0; slot < pairs.size(); ++slot) {
        pairs[slot] = {m_unknowns[slot], m_unknowns[nextCorner(slot)]};
    }
    m_entries = layOut(m_multigrid.matrix(), size, pairs);
}

void FaceSystem::addFace(size_t face, const FaceEnergy& energy) {
    const auto& [basis, stiffness, force] = energy;
    SparseMatrix& matrix = m_multigrid.matrix();
    const uint32_t* rows = &m_unknowns[face * 3];
    const std::array wide{dvec2(basis[0]), dvec2(basis[1]), dvec2(basis[2])};
    for (size_t slot = 0; slot < 3; ++slot) {
        if (rows[slot] == noIndex) {
            continue;
        }
        const size_t next = slot == 2 ? 0 : slot + 1;
        const dvec2 scaled = wide[slot] * dvec2(stiffness);
        matrix.diagonal[rows[slot]] += glm::dot(scaled, wide[slot]);
        m_right[rows[slot]] -= glm::dot(dvec2(force), wide[slot]);
        if (const uint32_t entry = m_entries[face * 3 + slot]; entry != noIndex) {
            matrix.values[entry] += glm::dot(scaled, wide[next]);
        } else if (rows[next] == rows[slot]) {
            matrix.diagonal[rows[slot]] += 2 * glm::dot(scaled, wide[next]);
        }
    }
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
