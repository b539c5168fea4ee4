#include "core/export/engines/crossing_sheets.h"

#include "core/outlines/sheets.h"
#include "core/picking/scene_picker.h"

namespace burin {
namespace {

/// Whether a side of some triangle passes through a sheet that shaders/outline/edge.glsl takes for another.
bool crossesItself(const MeshRef& mesh, const std::vector<float>& sheets) {
    constexpr float leastJump = 7;
    // A crossing that is long enough to see runs through many triangles of a mesh this fine.
    constexpr size_t mostTried = 100'000;
    Scene alone;
    alone.add(Node{.mesh = alone.add(MeshAsset{.mesh = mesh})});
    const ScenePicker picker(alone, poseAt(alone));
    for (size_t triangle = 0; triangle < mesh->triangles.size(); triangle += 1 + mesh->triangles.size() / mostTried) {
        const uvec3 corners = mesh->triangles[triangle];
        const dmat3 places(mesh->positions[corners.x], mesh->positions[corners.y], mesh->positions[corners.z]);
        const dvec3 normal = normalizeOr(glm::cross(places[1] - places[0], places[2] - places[0]), dvec3(0));
        for (int corner = 0; corner < 3 && normal != dvec3(0); ++corner) {
            const dvec3 side = places[(corner + 1) % 3] - places[corner];
            const double length = glm::length(side);
            // Just clear of its own surface.
            const auto hit = picker.pick({places[corner] + 0.002 * (side + normal * length), side / length});
            if (hit && hit->distance < length &&
                std::abs(sheets[mesh->triangles[hit->point.triangle].x] - sheets[corners[corner]]) > leastJump) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<float> crossingSheetsOf(const MeshRef& mesh) {
    std::vector<float> sheets;
    std::ranges::transform(sheetsOf(*mesh).ofVertex, std::back_inserter(sheets), [](vec2 facts) { return facts.x; });
    const bool bends = !mesh->skin.weights.empty() || !mesh->morphs.empty();
    return bends || crossesItself(mesh, sheets) ? sheets : std::vector<float>();
}

} // namespace burin
