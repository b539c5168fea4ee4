#include "core/export/engines/bending.h"

#include <map>

namespace burin {

std::vector<vec3> deformedPositions(const Mesh& mesh, const Deformation& deformation) {
    std::vector<vec3> positions(mesh.positions.size());
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        positions[vertex] = deformVertex(mesh, deformation, vertex).position;
    }
    return positions;
}

float skinSlipAt(const Mesh& mesh, const VertexBlend& place) {
    const vec3 position = place.of(mesh.positions);
    std::map<uint16_t, vec3> levers;
    for (int corner = 0; corner < 3; ++corner) {
        const size_t vertex = place.vertices[corner];
        for (size_t entry = vertex * mesh.skin.perVertex; entry < (vertex + 1) * mesh.skin.perVertex; ++entry) {
            levers.try_emplace(mesh.skin.joints[entry], 0).first->second +=
                place.weights[corner] * mesh.skin.weights[entry] * (mesh.positions[vertex] - position);
        }
    }
    float slip = 0;
    for (const auto& [joint, lever] : levers) {
        slip = std::max(slip, glm::length(lever));
    }
    return slip;
}

} // namespace burin
