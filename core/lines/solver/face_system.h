#pragma once

#include "core/base/math.h"
#include "core/lines/solver/multigrid.h"

namespace burin {

/// A linear system in which every face joins three unknowns, each of which moves one vector of that face.
class FaceSystem {
public:
    /// `unknowns` holds three for each face; `noIndex` stands for a value that is fixed.
    FaceSystem(std::vector<uint32_t> unknowns, uint32_t size);

    uint32_t unknown(size_t slot) const { return m_unknowns[slot]; }
    uint32_t size() const { return uint32_t(m_right.size()); }

    /// Adds ½ v·(stiffness v) + force·v to the energy, where v is the sum of the unknowns, each times its `basis`.
    void addFace(size_t face, const std::array<vec2, 3>& basis, vec2 stiffness, vec2 force) {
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

    /// Adds ½ stiffness x² + force x for one unknown x.
    void addSpring(uint32_t unknown, double stiffness, double force) {
        m_multigrid.matrix().diagonal[unknown] += stiffness;
        m_right[unknown] -= force;
    }

    /// The unknowns of least energy, to the precision of Multigrid::solve. The energy then starts from nothing again.
    std::vector<double> minimize(double relative, double absolute);

private:
    std::vector<uint32_t> m_unknowns;
    std::vector<uint32_t> m_entries;
    std::vector<double> m_right;
    Multigrid m_multigrid;
};

} // namespace burin
