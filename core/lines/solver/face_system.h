#pragma once

#include "core/base/math.h"
#include "core/base/parallel_loops.h"
#include "core/lines/solver/multigrid.h"

namespace burin {

/// ½ v·(stiffness v) + force·v, where v is the sum of a face's unknowns, each times its `basis`.
struct FaceEnergy {
    std::array<vec2, 3> basis;
    vec2 stiffness;
    vec2 force;
};

/// A linear system in which every face joins three unknowns, each of which moves one vector of that face.
class FaceSystem {
public:
    /// `unknowns` holds three for each face; `noIndex` stands for a value that is fixed. If they are those that it has
    /// already, it keeps its layout and its coarser levels, which cost as much as a solve.
    void setUnknowns(std::vector<uint32_t> unknowns, uint32_t size);

    uint32_t unknown(size_t slot) const { return m_unknowns[slot]; }
    uint32_t size() const { return uint32_t(m_right.size()); }

    /// Adds `energyOf(face)` for every face. That is called on every core.
    template <class EnergyOf>
    void addFaces(const EnergyOf& energyOf) {
        m_energies.resize(m_unknowns.size() / 3);
        parallelEach(m_energies.size(), [&](size_t face) { m_energies[face] = energyOf(face); });
        for (size_t face = 0; face < m_energies.size(); ++face) {
            addFace(face, m_energies[face]);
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
    void addFace(size_t face, const FaceEnergy& energy);

    std::vector<FaceEnergy> m_energies;
    std::vector<uint32_t> m_unknowns;
    std::vector<uint32_t> m_entries;
    std::vector<double> m_right;
    Multigrid m_multigrid;
};

} // namespace burin
