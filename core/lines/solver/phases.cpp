#include "core/lines/solver/phases.h"

#include "core/base/parallel_loops.h"

#include <numeric>

// Nodes merge pair by pair into rigid clusters, each pair at the phase that suits their common border best. On the way
// back down, every level is relaxed.

namespace burin {
namespace {

// Phases are unit complex numbers. std::complex would check every product for infinities.
vec2 turned(vec2 phase, vec2 by) {
    return {phase.x * by.x - phase.y * by.y, phase.x * by.y + phase.y * by.x};
}

vec2 conjugateIf(bool condition, vec2 phase) {
    return {phase.x, condition ? -phase.y : phase.y};
}

vec2 unitOr(vec2 value, vec2 fallback) {
    const float squared = glm::dot(value, value);
    return squared > 1e-30F ? value / std::sqrt(squared) : fallback;
}

vec2 phaseOf(double turns) {
    const float angle = tau * float(turns - std::floor(turns));
    return {std::cos(angle), std::sin(angle)};
}

/// Pulls a node towards the phase of another, conjugated if `flipped`, times `weight`.
struct Coupling {
    uint32_t key; ///< Twice the other node, plus one if flipped.
    vec2 weight;

    uint32_t node() const { return key / 2; }
    bool flipped() const { return key % 2 != 0; }
};

struct PhaseLevel {
    std::vector<uint32_t> starts{0};
    std::vector<Coupling> couplings;
    std::vector<vec2> pulls;       ///< From the held nodes.
    std::vector<Coupling> parents; ///< How each node's phase follows from its cluster's.

    uint32_t size() const { return uint32_t(starts.size() - 1); }
    std::span<const Coupling> of(uint32_t node) const {
        return {couplings.data() + starts[node], couplings.data() + starts[node + 1]};
    }

    /// Adds to the last node, which `starts` does not end yet.
    void add(Coupling coupling, std::vector<uint32_t>& placeOfKey) {
        uint32_t& place = placeOfKey[coupling.key];
        if (place != noIndex && place >= starts.back()) {
            couplings[place].weight += coupling.weight;
        } else {
            place = uint32_t(couplings.size());
            couplings.push_back(coupling);
        }
    }
};

PhaseLevel finestLevel(const Patch& patch, const std::vector<float>& rises, const std::vector<double>& heldNodes,
                       double quantum) {
    const Nodes& nodes = patch.nodes;
    std::vector<vec2> advances(patch.freeFaces() * 3);
    parallelEach(advances.size(), [&](size_t side) {
        const PatchFace& face = patch.faces[side / 3];
        const vec2 edge = face.sides[side % 3];
        const float weight = std::min(std::abs(face.area) / (glm::dot(edge, edge) + 1e-12F), 2.0F);
        advances[side] = phaseOf(rises[side] / quantum) * weight;
    });
    const IndexLists cornersOfNode(nodes.ofCorner, nodes.count());
    PhaseLevel level{.pulls = std::vector<vec2>(nodes.count(), vec2(0))};
    level.couplings.reserve(advances.size() * 9 / 8);
    std::vector<uint32_t> placeOfKey(nodes.count() * 2, noIndex);
    for (uint32_t node = 0; node < nodes.count(); ++node) {
        const auto couple = [&](uint32_t corner, uint32_t from, vec2 advance) {
            const bool flipped = nodes.signOfCorner[corner] != nodes.signOfCorner[from];
            const vec2 weight = conjugateIf(nodes.signOfCorner[corner] < 0, advance);
            if (const double held = heldNodes[nodes.ofCorner[from]]; !std::isnan(held)) {
                level.pulls[node] += turned(conjugateIf(flipped, phaseOf(held / quantum)), weight);
            } else {
                level.add({nodes.ofCorner[from] * 2 + uint32_t(flipped), weight}, placeOfKey);
            }
        };
        for (const uint32_t corner : cornersOfNode[node]) {
            if (std::isnan(heldNodes[node])) {
                const uint32_t previous = previousCorner(corner);
                couple(corner, previous, advances[previous]);
                couple(corner, nextCorner(corner), conjugateIf(true, advances[corner]));
            }
        }
        level.starts.push_back(uint32_t(level.couplings.size()));
    }
    return level;
}

/// Fills in `parents` and returns the number of clusters. Nodes without neighbours join none.
uint32_t formClusters(PhaseLevel& level) {
    level.parents.assign(level.size(), {noIndex, {1, 0}});
    const auto strongest = [&](uint32_t node, bool amongFree) {
        const Coupling* best = nullptr;
        for (const Coupling& coupling : level.of(node)) {
            if (coupling.node() != node && (level.parents[coupling.node()].key == noIndex) == amongFree &&
                (best == nullptr ||
                 glm::dot(coupling.weight, coupling.weight) > glm::dot(best->weight, best->weight))) {
                best = &coupling;
            }
        }
        return best;
    };
    uint32_t count = 0;
    for (uint32_t node = 0; node < level.size(); ++node) {
        if (level.parents[node].key != noIndex) {
            continue;
        }
        const Coupling* free = strongest(node, true);
        const Coupling* taken = strongest(node, false);
        const bool joins =
            taken != nullptr && (free == nullptr || glm::length(free->weight) < 0.3F * glm::length(taken->weight));
        const Coupling* chosen = joins ? taken : free;
        if (chosen == nullptr) {
            if (!level.of(node).empty() || level.pulls[node] != vec2(0)) {
                level.parents[node].key = 2 * count++;
            }
            continue;
        }
        Coupling& other = level.parents[chosen->node()];
        if (!joins) {
            other.key = 2 * count++;
        }
        level.parents[node] = {other.key ^ uint32_t(chosen->flipped()),
                               turned(conjugateIf(chosen->flipped(), other.weight), unitOr(chosen->weight, {1, 0}))};
    }
    return count;
}

PhaseLevel mergeClusters(const PhaseLevel& fine, uint32_t count) {
    std::vector<uint32_t> clusterOfNode(fine.size());
    std::transform(fine.parents.begin(), fine.parents.end(), clusterOfNode.begin(),
                   [&](const Coupling& parent) { return std::min(parent.node(), count); });
    const IndexLists members(clusterOfNode, count + 1);
    PhaseLevel coarse{.pulls = std::vector<vec2>(count, vec2(0))};
    coarse.couplings.reserve(fine.couplings.size() / 2);
    std::vector<uint32_t> placeOfKey(count * 2, noIndex);
    for (uint32_t cluster = 0; cluster < count; ++cluster) {
        for (const uint32_t node : members[cluster]) {
            const Coupling& own = fine.parents[node];
            const auto toCluster = [&](vec2 pull) {
                return conjugateIf(own.flipped(), turned(pull, conjugateIf(true, own.weight)));
            };
            coarse.pulls[cluster] += toCluster(fine.pulls[node]);
            for (const Coupling& coupling : fine.of(node)) {
                const Coupling& other = fine.parents[coupling.node()];
                const uint32_t key = other.key ^ uint32_t(coupling.flipped() != own.flipped());
                if (key != cluster * 2) {
                    coarse.add({key, toCluster(turned(conjugateIf(coupling.flipped(), other.weight), coupling.weight))},
                               placeOfKey);
                }
            }
        }
        coarse.starts.push_back(uint32_t(coarse.couplings.size()));
    }
    return coarse;
}

void relax(const PhaseLevel& level, std::vector<vec2>& phases, int sweeps) {
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (uint32_t node = 0; node < level.size(); ++node) {
            vec2 sum = level.pulls[node];
            for (const Coupling& coupling : level.of(node)) {
                sum += turned(conjugateIf(coupling.flipped(), phases[coupling.node()]), coupling.weight);
                if (coupling.node() == node) {
                    // A cluster that holds a singularity mirrors itself, and would swing to and fro without this.
                    sum += phases[node] * glm::length(coupling.weight);
                }
            }
            phases[node] = unitOr(sum, phases[node]);
        }
    }
}

} // namespace

std::vector<double> solvePhases(const Patch& patch, const std::vector<float>& rises,
                                const std::vector<double>& heldNodes, double quantum) {
    std::vector<PhaseLevel> levels;
    levels.push_back(finestLevel(patch, rises, heldNodes, quantum));
    for (uint32_t count = formClusters(levels.back()); count < levels.back().size();
         count = formClusters(levels.back())) {
        levels.push_back(mergeClusters(levels.back(), count));
    }
    // An arbitrary angle, since a mirrored cluster could not leave a phase of exactly 1.
    std::vector<vec2> phases(levels.back().size());
    for (uint32_t node = 0; node < phases.size(); ++node) {
        phases[node] = unitOr(levels.back().pulls[node], {0.8F, 0.6F});
    }
    for (size_t depth = levels.size(); depth-- > 0;) {
        const PhaseLevel& level = levels[depth];
        if (depth + 1 < levels.size()) {
            std::vector<vec2> finer(level.size(), vec2(1, 0));
            for (uint32_t node = 0; node < level.size(); ++node) {
                if (const Coupling& parent = level.parents[node]; parent.key != noIndex) {
                    finer[node] = turned(conjugateIf(parent.flipped(), phases[parent.node()]), parent.weight);
                }
            }
            phases = std::move(finer);
        }
        // Small levels can afford more sweeps.
        const double shrinkage = double(levels[0].size()) / std::max(level.size(), 1U);
        relax(level, phases, int(std::min(2 * std::sqrt(shrinkage), 40.0)));
    }
    std::vector<double> values = heldNodes;
    for (size_t node = 0; node < values.size(); ++node) {
        if (std::isnan(values[node])) {
            values[node] = std::atan2(phases[node].y, phases[node].x) / tau * quantum;
        }
    }
    return values;
}

} // namespace burin
