#include "core/lines/solver/fitting.h"

#include "core/base/parallel_loops.h"
#include "core/lines/solver/misfit.h"

namespace burin {
namespace {

std::array<vec2, 3> signedHats(const Patch& patch, size_t face) {
    const auto hat = [&](size_t corner) {
        return patch.faces[face].scaledHat(corner) * float(patch.nodes.signOfCorner[face * 3 + corner]);
    };
    return {hat(0), hat(1), hat(2)};
}

/// How far to go along a Newton step, which overshoots where faces run into the limits of the density.
float stepLength(const Patch& patch, const std::vector<vec2>& gradients, const std::vector<vec2>& changes,
                 double startSlope) {
    const auto slopeAt = [&](float length) {
        return parallelSum(gradients.size(), [&](size_t face) {
            const PatchFace& layout = patch.faces[face];
            const vec2 force = misfit::atGradient(gradients[face] + changes[face] * length, layout).force;
            return std::abs(layout.area) * glm::dot(force, changes[face]);
        });
    };
    float length = 1;
    for (int attempt = 0; attempt < 6; ++attempt) {
        const double slope = slopeAt(length);
        if (slope <= -0.5 * startSlope) {
            break;
        }
        length *= float(std::max(startSlope / (startSlope - slope), 0.5));
    }
    return length;
}

} // namespace

void fitCoordinate(const Patch& patch, const std::vector<vec2>& targets, int rounds, Coordinate& coordinate,
                   FaceSystem& system, const Progress& progress) {
    const size_t count = patch.freeFaces();
    std::vector<uint32_t> unknowns(count * 3);
    for (size_t corner = 0; corner < unknowns.size(); ++corner) {
        const uint32_t node = patch.nodes.ofCorner[corner];
        unknowns[corner] = coordinate.isFixed[node] ? noIndex : node;
    }
    system.setUnknowns(std::move(unknowns), patch.nodes.count());
    std::vector<vec2> gradients(count);
    std::vector<vec2> changes(count);
    std::vector<vec2> forces(count);
    parallelEach(count, [&](size_t face) { gradients[face] = coordinate.gradient(patch, face); });
    const double area = parallelSum(count, [&](size_t face) { return std::abs(patch.faces[face].area); });

    for (int round = 0; round < rounds; ++round) {
        progress.report(float(round) / float(rounds));
        system.addFaces([&](size_t face) {
            const PatchFace& layout = patch.faces[face];
            // The phases leave steps between their clusters, so the first round goes by the targets' stiffness.
            const misfit::Tangent tangent = misfit::atGradient((round == 0 ? targets : gradients)[face], layout);
            forces[face] = tangent.force + tangent.stiffness * (gradients[face] - tangent.gradient);
            return FaceEnergy{signedHats(patch, face), tangent.stiffness / (4 * std::abs(layout.area)),
                              forces[face] * std::copysign(0.5F, layout.area)};
        });
        const std::vector<double> step = system.minimize(round == 0 ? 1e-3 : 5e-2, area * 1e-5);
        const double slope = parallelSum(count, [&](size_t face) {
            const auto at = [&](size_t corner) {
                return patch.nodes.signOfCorner[corner] * step[patch.nodes.ofCorner[corner]];
            };
            const double first = at(face * 3);
            changes[face] =
                patch.faces[face].gradient(float(at(face * 3 + 1) - first), float(at(face * 3 + 2) - first));
            return std::abs(patch.faces[face].area) * glm::dot(forces[face], changes[face]);
        });
        const float length = round == 0 || slope >= 0 ? 1 : stepLength(patch, gradients, changes, slope);
        for (size_t node = 0; node < step.size(); ++node) {
            coordinate.ofNode[node] += length * step[node];
        }
        for (size_t face = 0; face < count; ++face) {
            gradients[face] += changes[face] * length;
        }
        if (-slope < area * 3e-4) {
            break;
        }
    }
}

} // namespace burin
