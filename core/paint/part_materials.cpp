#include "core/paint/part_materials.h"

#include "core/editing/node_sets.h"

namespace burin {
namespace {

/// The parts of one mesh, with the material that each of its objects gives them.
class Wardrobe {
public:
    Wardrobe(Scene& scene, Id mesh) : surfaces(scene.meshes.at(mesh).surfaces) {
        for (const Id user : usersOfMesh(scene, mesh)) {
            m_users[user] = &scene.nodes.at(user).materials;
        }
    }

    /// The part into which faces of `from` go. It is added unless there is one.
    uint32_t partFor(uint32_t from, const std::vector<Id>& objects, const Dressing& dressing) {
        const uint32_t root = surfaces[from].cutFrom < 0 ? from : uint32_t(surfaces[from].cutFrom);
        const auto wantedBy = [&](Id user) {
            const std::vector<QString>& materials = *m_users.at(user);
            return !std::ranges::contains(objects, user) ? materials[from]
                                                         : (dressing.name.isEmpty() ? materials[root] : dressing.name);
        };
        for (uint32_t part = root; part < surfaces.size(); ++part) {
            const Surface& surface = surfaces[part];
            if ((part == root || (surface.cutFrom == int(root) && surface.plainBorder != dressing.inked)) &&
                std::ranges::all_of(m_users,
                                    [&](const auto& user) { return (*user.second)[part] == wantedBy(user.first); })) {
                return part;
            }
        }
        Surface surface = surfaces[root];
        surface.name = dressing.name.isEmpty() ? surface.name : dressing.name;
        surface.cutFrom = int(root);
        surface.plainBorder = !dressing.inked;
        surfaces.push_back(surface);
        for (const auto& [user, materials] : m_users) {
            materials->push_back(wantedBy(user));
        }
        return uint32_t(surfaces.size() - 1);
    }

    /// Those that were painted over. They follow all parts of the model's own, whose numbers thus stay.
    void dropEmptyParts(MeshAsset& asset) {
        std::shared_ptr<Mesh> mesh;
        for (auto part = std::ssize(surfaces); part-- > std::ssize(asset.uncut->parts);) {
            if (asset.mesh->parts[size_t(part)].triangleCount == 0) {
                mesh = mesh ? mesh : std::make_shared<Mesh>(*asset.mesh);
                mesh->parts.erase(mesh->parts.begin() + part);
                surfaces.erase(surfaces.begin() + part);
                for (const auto& [user, materials] : m_users) {
                    materials->erase(materials->begin() + part);
                }
            }
        }
        if (mesh) {
            asset.relief.mesh = asset.hasRelief() ? mesh : nullptr;
            asset.mesh = mesh;
        }
    }

    std::vector<Surface> surfaces;

private:
    std::map<Id, std::vector<QString>*> m_users;
};

} // namespace

void dress(Scene& scene, const std::vector<Id>& objects, Workpiece piece, const Dressing& dressing) {
    Scene result = scene;
    const Id mesh = scene.nodes.at(objects.front()).mesh;
    Wardrobe wardrobe(result, mesh);
    std::map<uint32_t, uint32_t> targets;
    bool moves = false;
    for (Workpiece::Face& face : piece.faces) {
        if (face.chosen) {
            if (!targets.contains(face.part)) {
                targets[face.part] = wardrobe.partFor(face.part, objects, dressing);
            }
            moves = moves || targets[face.part] != face.part;
            face.part = targets[face.part];
        }
    }
    if (!moves) {
        return;
    }
    MeshAsset& asset = result.meshes.at(mesh) = piece.result();
    wardrobe.dropEmptyParts(asset);
    asset.surfaces = wardrobe.surfaces;
    if (!dressing.name.isEmpty()) {
        result.materials.try_emplace(dressing.name, dressing.material);
    }
    scene = std::move(result);
}

} // namespace burin
