#include "core/export/engines/decal_layers.h"

#include "core/decals/find_decals.h"
#include "core/export/engines/bending.h"

#include <deque>

namespace burin {

std::map<Id, std::vector<uint8_t>> decalLayersOf(const Scene& scene, const Pose& pose) {
    constexpr int highest = 7;
    std::map<Id, std::vector<decals::Face>> facesOfMeshes;
    std::deque<std::vector<decals::Face>> posedFaces;
    std::deque<std::vector<vec3>> posedPositions;
    std::vector<decals::Body> bodies;
    for (const Id object : objectsOf(scene)) {
        const Id id = scene.nodes.at(object).mesh;
        const Mesh& mesh = *scene.meshes.at(id).mesh;
        if (!facesOfMeshes.contains(id)) {
            facesOfMeshes[id] = decals::facesOf(mesh);
            decals::measureFaces(facesOfMeshes[id], mesh.positions, mesh.triangles);
        }
        decals::Body body{object, facesOfMeshes[id], mesh.positions, mesh.triangles, pose.worldFromNode.at(object)};
        const Deformation deformation = deformationOf(scene, pose, object);
        if (!deformation.isRigid()) {
            body.positions = posedPositions.emplace_back(deformedPositions(mesh, deformation));
            decals::measureFaces(posedFaces.emplace_back(facesOfMeshes[id]), body.positions, mesh.triangles);
            body.faces = posedFaces.back();
        }
        const Bounds box = boundsOf(deformation.isRigid() ? mesh.positions : posedPositions.back());
        body.box = box.transformed(body.worldFromLocal);
        body.rounding = 2e-7 * (box.diagonal() + glm::length(box.center())) *
                        glm::length(body.worldFromLocal * dvec4(dvec3(0.58), 0));
        bodies.push_back(body);
    }

    std::map<Id, std::vector<uint8_t>> layers;
    for (const auto& [name, layer] : decals::layersOf(decals::findOverlaps(bodies))) {
        const Id id = scene.nodes.at(name.first).mesh;
        std::vector<uint8_t>& own = layers[id];
        own.resize(scene.meshes.at(id).mesh->triangles.size());
        for (const uint32_t triangle : facesOfMeshes[id][name.second].triangles) {
            own[triangle] = std::max(own[triangle], uint8_t(std::min(layer, highest)));
        }
    }
    return layers;
}

} // namespace burin
