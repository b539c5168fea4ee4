#include "core/files/scene_check.h"
#include "core/import/draft/faults.h"
#include "core/import/draft/finish_clips.h"
#include "core/import/draft/finish_mesh.h"
#include "core/import/draft/names.h"
#include "core/import/draft/shear.h"
#include "core/import/draft/stored_paint.h"
#include "core/import/draft/vertex_tint.h"
#include "core/lines/lines.h"
#include "core/scene/pose.h"

#include <QFileInfo>

#include <set>

namespace burin {
namespace {

/// Whether the product of any two entries is a number that a float can hold.
bool fitsFloats(const dmat4& matrix) {
    bool fits = true;
    for (int column = 0; column < 4; ++column) {
        fits = fits && glm::all(glm::lessThan(glm::abs(matrix[column]), dvec4(1e18)));
    }
    return fits;
}

QString counted(size_t count, const QString& one, const QString& many) {
    return QString::number(count) + ' ' + (count == 1 ? one : many);
}

void mendTransforms(ModelDraft& draft) {
    size_t mended = 0;
    for (auto& [id, node] : draft.scene.nodes) {
        node.transform.rotation = glm::normalize(node.transform.rotation);
        if (!fitsFloats(node.transform.matrix()) || std::abs(glm::length(node.transform.rotation) - 1) > 1e-6) {
            node.transform = {};
            ++mended;
        }
    }
    for (auto& [id, skin] : draft.scene.skins) {
        for (dmat4& matrix : skin.jointFromMesh) {
            matrix[0].w = matrix[1].w = matrix[2].w = 0;
            matrix[3].w = 1;
            if (!fitsFloats(matrix)) {
                matrix = dmat4(1);
                ++mended;
            }
        }
    }
    if (mended > 0) {
        draft.warn("reset " + counted(mended, "transform", "transforms") + " with invalid numbers.");
    }
    for (const auto& [id, matrix] : poseAt(draft.scene).worldFromNode) {
        if (!fitsFloats(matrix)) {
            throw Error(
                "its nodes are scaled beyond any size that can be drawn. Apply the scales and export it again.");
        }
    }
}

/// For each mesh that some node shows, the size of the smallest skin that bends it, or 0.
std::map<Id, size_t> jointCountsOfShownMeshes(const ModelDraft& draft) {
    std::map<Id, size_t> counts;
    double triangles = 0;
    for (const auto& [id, node] : draft.scene.nodes) {
        if (node.mesh != noId) {
            triangles += double(draft.meshes.at(node.mesh).mesh.triangles.size());
            size_t& count = counts[node.mesh];
            const size_t joints = node.skin != noId ? draft.scene.skins.at(node.skin).joints.size() : 0;
            count = joints > 0 && (count == 0 || joints < count) ? joints : count;
        }
    }
    requireTriangleLimit(triangles);
    return counts;
}

bool hasAnyArea(const Mesh& mesh) {
    return std::ranges::any_of(mesh.triangles, [&](uvec3 corners) {
        const dvec3 origin(mesh.positions[corners.x]);
        return glm::cross(dvec3(mesh.positions[corners.y]) - origin, dvec3(mesh.positions[corners.z]) - origin) !=
               dvec3(0);
    });
}

/// Lines can be solved again, so faulty ones are simply left out.
LineField linesOfDraft(const MeshDraft& draft) {
    if (draft.lineCoordinates.empty()) {
        return {};
    }
    std::vector<vec2> corners;
    for (const auto& triangle : draft.lineCoordinates) {
        corners.insert(corners.end(), triangle.begin(), triangle.end());
    }
    LineField lines = linesFromCoordinates(draft.mesh, corners, draft.linePeriod);
    return linesFit(lines, draft.mesh) ? lines : LineField();
}

void dropMapsOnFurtherUvSets(MeshDraft& mesh, ModelDraft& draft) {
    const uint32_t second = secondUvSetOf(mesh.surfaces);
    for (Surface& surface : mesh.surfaces) {
        const auto drop = [&](ImageRef& image, const UvMapping& mapping) {
            if (image && mapping.uvSet > 0 && mapping.uvSet != second) {
                draft.warn("the texture \"" + image->name().left(200) +
                           "\" is not drawn, as it lies on a third UV set.");
                image = nullptr;
            }
        };
        drop(surface.texture, surface.textureMapping);
        for (const SurfaceMapSlot& slot : surfaceMapSlots) {
            drop((surface.*slot.map).image, (surface.*slot.map).mapping);
        }
    }
}

void finishMeshes(ModelDraft& draft, const Progress& progress) {
    const std::map<Id, size_t> jointCounts = jointCountsOfShownMeshes(draft);
    const QString sourcePath = QFileInfo(draft.path).absoluteFilePath();
    MeshLosses losses{.faces = draft.badFaces};
    const float step = 1 / float(std::max<size_t>(jointCounts.size(), 1));
    int index = 0;
    for (const auto& [id, jointCount] : jointCounts) {
        MeshDraft& mesh = draft.meshes.at(id);
        finishMesh(mesh, jointCount, losses, progress.part(float(index) * step, float(index + 1) * step));
        if (hasAnyArea(mesh.mesh)) {
            dropMapsOnFurtherUvSets(mesh, draft);
            MeshAsset& asset = draft.scene.meshes[id];
            asset.name = mesh.name.trimmed();
            asset.lines = linesOfDraft(mesh);
            takeStoredPaint(mesh, asset);
            asset.mesh = std::make_shared<const Mesh>(std::move(mesh.mesh));
            asset.relief.mesh = asset.relief.values.empty() ? nullptr : asset.mesh;
            asset.surfaces = std::move(mesh.surfaces);
            asset.source = {sourcePath, index, draft.stated};
            asset.carried = mesh.carried;
        }
        ++index;
    }
    if (draft.scene.meshes.empty()) {
        throw modelWithoutTriangles();
    }
    if (losses.faces > 0) {
        const QString vertices = counted(losses.vertices, "bad vertex", "bad vertices") + " and ";
        draft.warn("dropped " + (losses.vertices > 0 ? vertices : QString()) +
                   counted(losses.faces, "bad face", "bad faces") + '.');
    }
}

void fitObjectToMesh(Scene& scene, Node& node) {
    const auto found = scene.meshes.find(node.mesh);
    if (found == scene.meshes.end()) {
        node.mesh = node.skin = noId;
        node.morphWeights.clear();
        return;
    }
    MeshAsset& asset = found->second;
    node.skin = asset.mesh->skin.perVertex > 0 ? node.skin : noId;
    node.morphWeights.resize(asset.mesh->morphs.size());
    std::ranges::replace_if(node.morphWeights, [](float weight) { return !isSoundNumber(weight); }, 0.0F);
    for (Surface& surface : asset.surfaces) {
        surface.name = surface.name.isEmpty() ? "Default" : surface.name;
        node.materials.push_back(surface.name);
        scene.materials.try_emplace(surface.name);
    }
}

void dropUnusedSkins(Scene& scene) {
    std::set<Id> used;
    for (const auto& [id, node] : scene.nodes) {
        used.insert(node.skin);
    }
    std::erase_if(scene.skins,
                  [&](const auto& entry) { return !used.contains(entry.first) || entry.second.joints.empty(); });
    for (auto& [id, node] : scene.nodes) {
        node.skin = scene.skins.contains(node.skin) ? node.skin : noId;
    }
}

/// The file's own names stay as they are, since engines bind clips by them.
void nameTheNameless(Scene& scene, const QString& fileStem) {
    NamePool names;
    for (const auto& [id, node] : scene.nodes) {
        if (!node.name.trimmed().isEmpty()) {
            names.take(node.name, {});
        }
    }
    for (auto& [id, node] : scene.nodes) {
        MeshAsset* asset = node.mesh != noId ? &scene.meshes.at(node.mesh) : nullptr;
        if (node.name.trimmed().isEmpty()) {
            node.name = asset != nullptr ? names.take(asset->name, fileStem) : names.take({}, "Node");
        }
        if (asset != nullptr && asset->name.isEmpty()) {
            asset->name = node.name;
        }
    }
}

} // namespace

Scene finishModel(ModelDraft& draft, const Progress& progress) {
    Scene& scene = draft.scene;
    restoreShears(draft);
    mendTransforms(draft);
    finishMeshes(draft, progress);
    for (auto& [id, node] : scene.nodes) {
        fitObjectToMesh(scene, node);
    }
    dropUnusedSkins(scene);
    findVertexTint(scene, draft.colorEncoding);
    const QString stem = QFileInfo(draft.path).completeBaseName().trimmed();
    nameTheNameless(scene, stem.isEmpty() ? "Model" : stem);
    if (const size_t damaged = addSoundClips(scene, std::move(draft.clips)); damaged > 0) {
        draft.warn("dropped " + counted(damaged, "damaged animation channel", "damaged animation channels") + '.');
    }
    return std::move(scene);
}

} // namespace burin
