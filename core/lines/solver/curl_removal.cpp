#include "core/lines/solver/curl_removal.h"

#include "core/base/parallel_loops.h"
#include "core/lines/solver/misfit.h"

// The unknown is the Lagrange multiplier of "no curl", a stream function whose turned gradient is the force on each
// face. It needs no cuts, whatever the topology. Where it passes the price of a fork, reweighted springs let curl stay.

namespace burin {
namespace {

constexpr size_t mostFacesForEdges = 8000;

/// The multiplier beyond which a fork costs less than bending the lines.
constexpr float forkThreshold = 0.25F;
/// Its inverse root is about how many periods a correction reaches at first.
constexpr float firstLeak = 0.01F;

/// Where the multipliers lie. On edges they remove curl exactly, as coarse meshes need; on points they are a third as
/// many.
struct Multipliers {
    std::vector<uint32_t> ofSlot;
    std::vector<int8_t> signOfSlot;
    uint32_t count = 0;
    bool onEdges = false;
};

/// The multiplier's sign follows that of the coordinate and the handedness of the layouts.
std::vector<int8_t> multiplierSigns(const Patch& patch) {
    std::vector<int8_t> signs(patch.links.size());
    for (uint32_t side = 0; side < signs.size(); ++side) {
        if (patch.isManifold(side)) {
            const PatchLink& link = patch.links[side];
            const bool mirrored = (patch.faces[side / 3].area < 0) != (patch.faces[link.side / 3].area < 0);
            signs[side] = (link.flipped != link.sameWay) != mirrored ? -1 : 1;
        }
    }
    return signs;
}

Multipliers multipliersOnEdges(const Patch& patch) {
    Multipliers result{std::vector<uint32_t>(patch.links.size(), noIndex), multiplierSigns(patch), 0, true};
    for (uint32_t side = 0; side < patch.links.size(); ++side) {
        const uint32_t other = patch.links[side].side;
        if (result.signOfSlot[side] != 0 && side < other && side < patch.freeFaces() * 3) {
            result.ofSlot[side] = result.ofSlot[other] = result.count++;
            result.signOfSlot[side] = 1;
        }
    }
    return result;
}

Multipliers multipliersOnPoints(const Patch& patch) {
    const std::vector<int8_t> signs = multiplierSigns(patch);
    const bool likeNodes = std::equal(signs.begin(), signs.end(), patch.links.begin(), [](int8_t sign, PatchLink link) {
        return sign == (link.side == noIndex ? 0 : (link.flipped ? -1 : 1));
    });
    Nodes nodes = likeNodes ? patch.nodes : joinCorners(patch, signs);
    std::vector<bool> isZero = nodes.singular;
    for (uint32_t side = 0; side < signs.size(); ++side) {
        if (signs[side] == 0) {
            isZero[nodes.ofCorner[side]] = isZero[nodes.ofCorner[nextCorner(side)]] = true;
        }
    }
    // They keep the nodes' numbers, so that on a closed surface the fit has the same unknowns.
    Multipliers result{std::move(nodes.ofCorner), std::move(nodes.signOfCorner), nodes.count()};
    std::ranges::replace_if(result.ofSlot, [&](uint32_t node) { return isZero[node]; }, noIndex);
    return result;
}

class CurlRemoval {
public:
    CurlRemoval(const Patch& patch, Multipliers multipliers, FaceSystem& system)
        : m_patch(patch), m_signs(std::move(multipliers.signOfSlot)), m_onEdges(multipliers.onEdges), m_system(system),
          m_values(multipliers.count), m_areas(multipliers.count), m_leaks(multipliers.count) {
        m_system.setUnknowns(std::move(multipliers.ofSlot), multipliers.count);
        for (size_t slot = 0; slot < m_signs.size(); ++slot) {
            const float share = std::abs(patch.faces[slot / 3].area) / 3;
            m_area += share;
            if (m_system.unknown(slot) != noIndex) {
                m_areas[m_system.unknown(slot)] += share;
            }
        }
        for (uint32_t index = 0; index < m_leaks.size(); ++index) {
            m_leaks[index] = firstLeak / coarseness(index);
        }
    }

    /// One Newton step.
    void findStep() {
        m_system.addFaces([&](size_t face) {
            const std::array<vec2, 3> basis = basisOf(face);
            const misfit::Tangent tangent = tangentOf(face, basis);
            return FaceEnergy{basis, 1.0F / (tangent.stiffness * std::abs(m_patch.faces[face].area)), tangent.gradient};
        });
        for (uint32_t index = 0; index < m_system.size(); ++index) {
            const double spring = m_leaks[index] * m_areas[index];
            m_system.addSpring(index, spring, spring * m_values[index]);
        }
        m_step = m_system.minimize(3e-2, m_area * 1e-5);
    }

    void takeStep() {
        for (size_t index = 0; index < m_values.size(); ++index) {
            m_values[index] += m_step[index];
            const float ratio = float(std::abs(m_values[index])) / (forkThreshold * coarseness(index));
            // Plain reweighting would multiply by the ratio, and need many more rounds.
            const float factor = std::clamp(ratio * std::min(ratio, std::sqrt(ratio)), 0.05F, 8.0F);
            m_leaks[index] = std::clamp(m_leaks[index] * factor, 1e-5F, 100.0F);
        }
    }

    /// Extrapolated along the last step, which is what that step freed of curl.
    Targets targets() const {
        Targets result{std::vector<vec2>(m_patch.faces.size())};
        parallelEach(m_patch.faces.size(), [&](size_t face) {
            const std::array<vec2, 3> basis = basisOf(face);
            const misfit::Tangent tangent = tangentOf(face, basis);
            result.gradients[face] = tangent.gradient + forceOf(face, basis, m_step) / tangent.stiffness;
        });
        for (size_t index = 0; index < m_values.size(); ++index) {
            result.curl += m_leaks[index] * m_areas[index] * std::abs(m_values[index] + m_step[index]);
        }
        return result;
    }

private:
    /// Forks are dearer on large faces.
    float coarseness(size_t index) const { return std::max(1.0F, m_areas[index]); }

    std::array<vec2, 3> basisOf(size_t face) const {
        const PatchFace& layout = m_patch.faces[face];
        const float scale = std::copysign(m_onEdges ? 1.0F : 0.5F, layout.area);
        const auto slot = [&](size_t index) {
            return layout.sides[m_onEdges ? index : (index + 1) % 3] * (scale * float(m_signs[face * 3 + index]));
        };
        return {slot(0), slot(1), slot(2)};
    }

    vec2 forceOf(size_t face, const std::array<vec2, 3>& basis, const std::vector<double>& values) const {
        dvec2 sum(0);
        for (size_t slot = 0; slot < 3; ++slot) {
            if (const uint32_t index = m_system.unknown(face * 3 + slot); index != noIndex) {
                sum += dvec2(basis[slot]) * values[index];
            }
        }
        return vec2(sum) / std::abs(m_patch.faces[face].area);
    }

    misfit::Tangent tangentOf(size_t face, const std::array<vec2, 3>& basis) const {
        const PatchFace& layout = m_patch.faces[face];
        if (face < m_patch.freeFaces()) {
            return misfit::atForce(forceOf(face, basis, m_values), layout);
        }
        const double* held = &m_patch.heldValues[(face - m_patch.freeFaces()) * 3];
        return {layout.gradient(float(held[1] - held[0]), float(held[2] - held[0])), vec2(0), vec2(1e4F)};
    }

    const Patch& m_patch;
    std::vector<int8_t> m_signs;
    bool m_onEdges;
    FaceSystem& m_system;
    std::vector<double> m_values;
    std::vector<double> m_step;
    std::vector<float> m_areas;
    std::vector<float> m_leaks; ///< The curl that stays, per unit of area and of the multiplier.
    double m_area = 0;
};

} // namespace

Targets removeCurl(const Patch& patch, int rounds, FaceSystem& system, const Progress& progress) {
    CurlRemoval removal(
        patch, patch.faces.size() <= mostFacesForEdges ? multipliersOnEdges(patch) : multipliersOnPoints(patch),
        system);
    for (int round = 0; round < rounds; ++round) {
        progress.report(float(round) / float(rounds));
        if (round > 0) {
            removal.takeStep();
        }
        removal.findStep();
    }
    return removal.targets();
}

} // namespace burin
