#include "core/staging/hidden_things.h"

#include "core/picking/scene_picker.h"
#include "core/staging/set_aside.h"

#include <QRegularExpression>

#include <set>

namespace burin {
namespace {

struct PlacedPart {
    std::vector<dvec3> middles; ///< Of some hundred triangles, picked by area.
    std::vector<dvec3> inwards;
    double diagonal = 0;
};

/// Below 0 for a part that is inside out, as a share of the volume that its triangles sweep.
template <class Point>
double fullnessOf(const Mesh& mesh, MeshPart part, const std::vector<Point>& positions) {
    const auto triangles = std::span(mesh.triangles).subspan(part.firstTriangle, part.triangleCount);
    dvec3 middle(0);
    for (const uvec3 corners : triangles) {
        middle += dvec3(positions[corners.x]) / double(triangles.size());
    }
    double volume = 0;
    double swept = 0;
    for (const uvec3 corners : triangles) {
        const double cone =
            glm::determinant(dmat3(dvec3(positions[corners.x]) - middle, dvec3(positions[corners.y]) - middle,
                                   dvec3(positions[corners.z]) - middle));
        volume += cone;
        swept += std::abs(cone);
    }
    return swept > 0 ? volume / swept : 0;
}

bool looksLikeShell(const MeshAsset& asset, size_t index) {
    constexpr float blackest = 0.02F;
    const Surface& surface = asset.surfaces[index];
    const bool black = !surface.texture && glm::all(glm::lessThan(vec3(surface.baseColor), vec3(blackest)));
    const bool named = surface.name.contains("outline", Qt::CaseInsensitive);
    return (black && named) ||
           ((black || named) && fullnessOf(*asset.mesh, asset.mesh->parts[index], asset.mesh->positions) < -0.02);
}

PlacedPart placedPart(const Mesh& mesh, MeshPart part, const std::vector<dvec3>& positions) {
    constexpr double samples = 200;
    const auto triangles = std::span(mesh.triangles).subspan(part.firstTriangle, part.triangleCount);
    const auto areaOf = [&](uvec3 corners) {
        return glm::cross(positions[corners.y] - positions[corners.x], positions[corners.z] - positions[corners.x]);
    };
    Bounds bounds;
    double total = 0;
    for (const uvec3 corners : triangles) {
        bounds.add(positions[corners.x]);
        total += glm::length(areaOf(corners));
    }
    const double inward = fullnessOf(mesh, part, positions) < 0 ? 1 : -1;
    PlacedPart placed{.diagonal = bounds.diagonal()};
    double passed = 0;
    for (const uvec3 corners : triangles) {
        passed += glm::length(areaOf(corners));
        while (passed > total * (double(placed.middles.size()) + 0.5) / samples) {
            placed.middles.push_back((positions[corners.x] + positions[corners.y] + positions[corners.z]) / 3.0);
            placed.inwards.push_back(glm::normalize(areaOf(corners)) * inward);
        }
    }
    return placed;
}

/// Whether another surface lies just beneath nearly all of it.
bool wrapsClosely(const PlacedPart& shell, const ScenePicker& others) {
    constexpr double widestGap = 0.06;
    size_t lined = 0;
    for (size_t index = 0; index < shell.middles.size(); ++index) {
        // A shell that its shader inflates lies right on its part.
        const dvec3 inward = shell.inwards[index];
        const std::optional<RayHit> hit = others.pick({shell.middles[index] - inward * shell.diagonal * 1e-4, inward});
        lined += hit && hit->distance < widestGap * shell.diagonal && glm::dot(hit->faceNormal, inward) < -0.7 ? 1 : 0;
    }
    return lined * 10 > shell.middles.size() * 7;
}

} // namespace

bool hideOutlineShells(Scene& scene) {
    std::set<std::pair<Id, size_t>> suspects;
    for (const auto& [id, asset] : scene.meshes) {
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            if (looksLikeShell(asset, part)) {
                suspects.emplace(id, part);
            }
        }
    }
    if (suspects.empty()) {
        return false;
    }
    Scene rest = scene;
    hideParts(rest, [&](Id mesh, size_t part) { return suspects.contains({mesh, part}); }, {});
    const ScenePicker others(rest, poseAt(rest));
    const Pose pose = poseAt(scene);
    std::map<Id, Id> objectOfMesh;
    for (const Id object : objectsOf(scene)) {
        if (isShown(scene, object)) {
            objectOfMesh.emplace(scene.nodes.at(object).mesh, object);
        }
    }
    const auto isShell = [&](Id id, size_t part) {
        const Mesh& mesh = *scene.meshes.at(id).mesh;
        return suspects.contains({id, part}) && objectOfMesh.contains(id) &&
               wrapsClosely(placedPart(mesh, mesh.parts[part], worldPositions(scene, pose, objectOfMesh.at(id))),
                            others);
    };
    return hideParts(scene, isShell, "Outline");
}

bool hideTransparentParts(Scene& scene) {
    return hideParts(
        scene, [&](Id mesh, size_t part) { return scene.meshes.at(mesh).surfaces[part].isInvisible(); }, "Transparent");
}

void hideCoarseLevels(Scene& scene) {
    static const QRegularExpression levelName("^(|.*[_ .-])LOD[_ ]?(\\d{1,2})$",
                                              QRegularExpression::CaseInsensitiveOption);
    std::map<std::pair<Id, QString>, std::multimap<int, Node*>> groups;
    for (auto& [id, node] : scene.nodes) {
        if (const QRegularExpressionMatch match = levelName.match(node.name); match.hasMatch() && node.visible) {
            groups[{node.parent, match.captured(1)}].emplace(match.captured(2).toInt(), &node);
        }
    }
    for (const auto& [name, levels] : groups) {
        for (auto coarse = levels.upper_bound(levels.begin()->first); coarse != levels.end(); ++coarse) {
            coarse->second->visible = false;
            coarse->second->hiddenBy = HiddenBy::Import;
        }
    }
}

} // namespace burin
