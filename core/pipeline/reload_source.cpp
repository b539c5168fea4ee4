#include "core/pipeline/reload_source.h"

#include "core/direction/bake_directions.h"
#include "core/editing/node_sets.h"
#include "core/files/file_format.h"
#include "core/files/scene_check.h"
#include "core/reload/follow_rig.h"
#include "core/reload/paint_transfer.h"
#include "core/reload/recut.h"

#include <QFileInfo>

namespace burin {
namespace {

/// The reload of one file.
struct Reload {
    const Scene& before;
    const Scene& model;
    const QString& path;
    Scene& scene;
    Warnings& warnings;
    MeshMatches meshes = matchMeshes(before, model, path);
    std::vector<ModelCopy> copies = matchCopies(before, model, meshes);
    std::set<Id> toBake;
    std::map<Id, dmat4> newFromOldSpace; ///< For the meshes whose own space has changed.

    void warn(const QString& sentence, const QString& mesh) const {
        warnings << path + ": " + sentence.arg(inQuotes(mesh));
    }
};

bool isSameSurface(const Surface& first, Surface second) {
    const auto share = [](const ImageRef& known, ImageRef& fresh) {
        fresh = known && fresh && known->encoded() == fresh->encoded() ? known : fresh;
    };
    share(first.texture, second.texture);
    for (const SurfaceMapSlot& slot : surfaceMapSlots) {
        share((first.*slot.map).image, (second.*slot.map).image);
    }
    for (size_t index = 0; index < std::min(first.carried.images.size(), second.carried.images.size()); ++index) {
        share(first.carried.images[index], second.carried.images[index]);
    }
    return first == second;
}

void replaceMeshes(Reload& reload) {
    for (const auto& [id, modelMesh] : reload.meshes.modelMeshOf) {
        MeshAsset& asset = reload.scene.meshes.at(id);
        const MeshAsset& fresh = reload.model.meshes.at(modelMesh);
        asset.source.index = fresh.source.index;
        const bool hasChanged = uncutMeshOf(asset) != *fresh.mesh;
        const bool keepsCuts = !hasChanged && asset.uncut;
        const std::vector<Surface> surfaces = keepsCuts ? withPaintedSurfaces(fresh.surfaces, asset) : fresh.surfaces;
        if (!std::ranges::equal(asset.surfaces, surfaces, isSameSurface)) {
            asset.surfaces = surfaces;
        }
        if (asset.directions != asset.bakedDirections && !asset.uncut && asset.paint.empty() &&
            fresh.mesh->triangles.size() < asset.mesh->triangles.size()) {
            reload.warn("the mesh %1 has fewer triangles there than it had here, so its paint is coarser.", asset.name);
        }
        if (hasChanged) {
            asset.mesh = fresh.mesh;
            asset.uncut = nullptr;
            asset.directions = asset.bakedDirections = {};
            asset.paint = {};
            reload.toBake.insert(id);
        }
    }
    for (const Id id : reload.meshes.gone) {
        reload.warn("the mesh %1 is no longer in the file. It stays as it was.", reload.before.meshes.at(id).name);
    }
}

/// Gives an object the materials of the parts that were painted on its mesh, which follow those of the model's own.
void keepPaintedMaterials(Reload& reload, Id object) {
    std::vector<QString>& materials = reload.scene.nodes.at(object).materials;
    const std::vector<Surface>& surfaces = reload.scene.meshes.at(reload.scene.nodes.at(object).mesh).surfaces;
    const auto old = reload.before.nodes.find(object);
    const std::vector<QString> former =
        old != reload.before.nodes.end() ? old->second.materials : std::vector<QString>();
    for (size_t part = materials.size(); part < surfaces.size() && surfaces[part].cutFrom >= 0; ++part) {
        const size_t fromEnd = surfaces.size() - part;
        materials.push_back(fromEnd < former.size() ? former[former.size() - fromEnd]
                                                    : QString(materials[size_t(surfaces[part].cutFrom)]));
    }
}

/// Each part keeps the material of the former part of its name or, where only names changed, of its place.
void assignMaterials(Reload& reload, Id object, const Node& modelObject) {
    Node& node = reload.scene.nodes.at(object);
    const std::vector<Surface>& surfaces = reload.scene.meshes.at(node.mesh).surfaces;
    const std::vector<QString> former = std::exchange(node.materials, modelObject.materials);
    const auto old = reload.before.meshes.find(node.mesh);
    const std::vector<Surface> none;
    const std::vector<Surface>& oldSurfaces = old != reload.before.meshes.end() ? old->second.surfaces : none;
    const size_t paintedParts = oldSurfaces.empty() ? 0 : oldSurfaces.size() - ownPartCount(old->second);
    for (size_t part = 0; part < std::min(node.materials.size(), surfaces.size()); ++part) {
        const auto named = std::ranges::find(oldSurfaces, surfaces[part].name, &Surface::name);
        const bool inPlace = part < oldSurfaces.size() &&
                             (oldSurfaces[part].name == surfaces[part].name ||
                              (named == oldSurfaces.end() && former.size() - paintedParts == node.materials.size()));
        if (const size_t from = inPlace ? part : size_t(named - oldSurfaces.begin()); from < former.size()) {
            node.materials[part] = former[from];
        }
        reload.scene.materials.try_emplace(node.materials[part], materialOf(reload.model, modelObject, part));
    }
    keepPaintedMaterials(reload, object);
}

void assignMorphWeights(Reload& reload, Id object, const Node& modelObject) {
    Node& node = reload.scene.nodes.at(object);
    const auto old = reload.before.meshes.find(node.mesh);
    const std::vector<MorphTarget>& morphs = reload.scene.meshes.at(node.mesh).mesh->morphs;
    if (old == reload.before.meshes.end() ||
        !std::ranges::equal(old->second.mesh->morphs, morphs, {}, &MorphTarget::name, &MorphTarget::name)) {
        node.morphWeights = modelObject.morphWeights;
    }
}

/// Adds the file's new meshes to each copy that shows most of the model.
void addMeshes(Reload& reload) {
    if (reload.copies.empty()) {
        reload.copies.emplace_back();
    }
    const size_t mostObjects = reload.copies.front().modelObjectOf.size();
    std::vector<ModelCopy*> whole;
    for (ModelCopy& copy : reload.copies) {
        if (copy.modelObjectOf.size() * 2 > mostObjects || mostObjects == 0) {
            whole.push_back(&copy);
        }
    }
    std::map<Id, Id> sceneMeshOf;
    for (const Id modelMesh : reload.meshes.added) {
        MeshAsset asset = reload.model.meshes.at(modelMesh);
        asset.source.path = reload.path;
        reload.warn("the mesh %1 was not in the scene, and has been added.", asset.name);
        reload.toBake.insert(sceneMeshOf[modelMesh] = reload.scene.add(std::move(asset)));
    }
    std::set<std::pair<Id, Id>> placed;
    for (const auto& [modelObject, node] : reload.model.nodes) {
        for (ModelCopy* copy : sceneMeshOf.contains(node.mesh) ? whole : std::vector<ModelCopy*>()) {
            if (placed.emplace(modelObject, counterpartOf(node.parent, reload.scene, reload.model, *copy)).second) {
                const Id object = counterpartOf(modelObject, reload.scene, reload.model, *copy);
                reload.scene.nodes.at(object).mesh = sceneMeshOf.at(node.mesh);
                copy->modelObjectOf[object] = modelObject;
            }
        }
    }
}

/// Applying a transform in a modelling tool moves the vertices and changes the node to match. That shows as a mesh
/// which fits the old one under the file's transform, but not as it is.
void detectChangeOfSpace(Reload& reload, Id object, const Node& modelObject) {
    const Node& node = reload.scene.nodes.at(object);
    const dmat4 newLocal = modelObject.transform.matrix();
    if (!reload.toBake.contains(node.mesh) || !reload.before.meshes.contains(node.mesh) || modelObject.skin != noId ||
        glm::determinant(newLocal * node.transform.matrix()) == 0) {
        return;
    }
    const Bounds now = boundsOf(reload.scene.meshes.at(node.mesh).mesh->positions);
    const auto misfit = [&](const dmat4& newFromOld) {
        Bounds old;
        for (const vec3& position : reload.before.meshes.at(node.mesh).mesh->positions) {
            old.add(transformPoint(newFromOld, position));
        }
        return std::max(glm::distance(old.min, now.min), glm::distance(old.max, now.max)) / now.diagonal();
    };
    const dmat4 newFromOld = glm::inverse(newLocal) * node.transform.matrix();
    if (const double asItIs = misfit(dmat4(1)); asItIs > 0.05 && misfit(newFromOld) < std::min(0.2, asItIs / 4)) {
        reload.newFromOldSpace.emplace(node.mesh, newFromOld);
    }
}

/// Keeps the objects whose mesh space has changed, and their children, where they stood.
void keepPlacement(Reload& reload) {
    for (const auto& [id, old] : reload.before.nodes) {
        Transform& transform = reload.scene.nodes.at(id).transform;
        if (const auto own = reload.newFromOldSpace.find(old.mesh); own != reload.newFromOldSpace.end()) {
            transform = Transform::fromMatrix(transform.matrix() * glm::inverse(own->second));
        }
        const Id parentMesh = old.parent != noId ? reload.before.nodes.at(old.parent).mesh : noId;
        if (const auto above = reload.newFromOldSpace.find(parentMesh); above != reload.newFromOldSpace.end()) {
            transform = Transform::fromMatrix(above->second * transform.matrix());
        }
    }
}

/// Bakes each mesh as it was baked before; together where the settings agree, as one rig may span several.
void bakeAgain(Reload& reload, const Progress& progress) {
    std::vector<Id> pending(reload.toBake.begin(), reload.toBake.end());
    while (!pending.empty()) {
        BakeSettings settings = reload.scene.meshes.at(pending.front()).bake;
        const auto alike = std::partition(pending.begin(), pending.end(),
                                          [&](Id id) { return reload.scene.meshes.at(id).bake != settings; });
        const std::vector<Id> batch(alike, pending.end());
        const auto count = float(reload.toBake.size());
        const float done = count - float(pending.size());
        const Progress part = progress.part(done / count, (done + float(batch.size())) / count);
        pending.erase(alike, pending.end());
        try {
            bakeDirections(reload.scene, batch, settings, part, reload.warnings);
        } catch (const Error&) {
            settings.source = DirectionSource::Auto;
            bakeDirections(reload.scene, batch, settings, part, reload.warnings);
            reload.warn("the mesh %1 has lost the rig or the colours that gave its directions, so they were chosen "
                        "automatically.",
                        reload.scene.meshes.at(batch.front()).name);
        }
    }
}

void startOver(Reload& reload, Id mesh, const MeshAsset& fresh) {
    MeshAsset& asset = reload.scene.meshes.at(mesh);
    if (asset.uncut) {
        asset.mesh = std::exchange(asset.uncut, nullptr);
        asset.surfaces.resize(asset.mesh->parts.size());
        for (const Id object : usersOfMesh(reload.scene, mesh)) {
            reload.scene.nodes.at(object).materials.resize(asset.surfaces.size());
        }
    }
    asset.directions = asset.bakedDirections = {};
    asset.paint = fresh.paint;
    asset.lines = fresh.lines;
}

void carryPaint(Reload& reload, Id mesh, const Progress& progress) {
    const auto space = reload.newFromOldSpace.find(mesh);
    const MeshAsset old =
        movedTo(space != reload.newFromOldSpace.end() ? space->second : dmat4(1), reload.before.meshes.at(mesh));
    MeshAsset& asset = reload.scene.meshes.at(mesh);
    // The axis was meant for the object as it stood when it was baked.
    if (old.bake.source == DirectionSource::Axis && !old.bakedDirections.empty()) {
        asset.directions = asset.bakedDirections = DirectionField(asset.mesh->positions.size(), old.bakedDirections[0]);
    }
    transferPaint(old, asset, progress);
    for (const Id object : usersOfMesh(reload.scene, mesh)) {
        keepPaintedMaterials(reload, object);
    }
    if (hasPaint(old) && !hasPaint(asset)) {
        reload.warn("the mesh %1 has no surface where its paint was. Undo to get the paint back.", asset.name);
    }
}

void reloadModel(Reload reload, const Progress& progress) {
    replaceMeshes(reload);
    addMeshes(reload);
    for (const ModelCopy& copy : reload.copies) {
        for (const auto& [object, modelObject] : copy.modelObjectOf) {
            assignMaterials(reload, object, reload.model.nodes.at(modelObject));
            assignMorphWeights(reload, object, reload.model.nodes.at(modelObject));
            detectChangeOfSpace(reload, object, reload.model.nodes.at(modelObject));
        }
    }
    keepPlacement(reload);
    for (ModelCopy& copy : reload.copies) {
        reload.toBake.merge(followSkins(reload.scene, reload.model, copy));
    }
    removeSpentRigs(reload.scene, reload.before, reload.copies);
    followClips(reload.scene, reload.model, reload.copies);
    checkScene(reload.scene);

    // A new rig, too, calls for a new bake, which starts from the model as the file has it.
    for (const Id mesh : reload.toBake) {
        const auto fresh = reload.meshes.modelMeshOf.find(mesh);
        if (fresh != reload.meshes.modelMeshOf.end()) {
            startOver(reload, mesh, reload.model.meshes.at(fresh->second));
        }
    }
    bakeAgain(reload, progress.part(0, 0.7F));
    const Progress carrying = progress.part(0.7F, 1, "Carrying the paint over");
    const auto count = float(reload.toBake.size());
    float done = 0;
    for (const Id mesh : reload.toBake) {
        if (reload.before.meshes.contains(mesh)) {
            carryPaint(reload, mesh, carrying.part(done / count, (done + 1) / count));
        }
        ++done;
    }
}

} // namespace

QStringList sourcePaths(const Scene& scene, const std::vector<Id>& meshes) {
    QStringList paths;
    for (const auto& [id, asset] : scene.meshes) {
        const bool wanted = meshes.empty() || std::ranges::contains(meshes, id);
        if (wanted && !asset.source.path.isEmpty() && !paths.contains(asset.source.path)) {
            paths << asset.source.path;
        }
    }
    return paths;
}

void reloadFromSource(Scene& scene, const std::vector<Id>& meshes, const Progress& progress, Warnings& warnings,
                      const ModelImporter& importer) {
    const QStringList paths = sourcePaths(scene, meshes);
    if (paths.isEmpty()) {
        throw Error("There is nothing to reload, as these objects were made in Burin. Select an imported model.");
    }
    for (const QString& path : paths) {
        if (!QFileInfo::exists(path)) {
            throw Error(path, "the model's source file is missing. Put it back there, or locate it. The scene itself "
                              "does not need it.");
        }
    }
    Scene result = scene;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        const Progress part = progress.part(float(index) / float(paths.size()), float(index + 1) / float(paths.size()));
        const Scene model = importer(paths[index], part.part(0, 0.4F), warnings);
        const Scene before = result;
        namingFile(paths[index],
                   [&] { reloadModel({before, model, paths[index], result, warnings}, part.part(0.4F, 1)); });
    }
    scene = std::move(result);
}

void relinkSource(Scene& scene, const QString& from, const QString& to) {
    const QString former = from; // NOLINT(performance-unnecessary-copy-initialization): `from` may be in the scene.
    for (auto& [id, asset] : scene.meshes) {
        if (!former.isEmpty() && asset.source.path == former) {
            asset.source.path = QFileInfo(to).absoluteFilePath();
        }
    }
}

} // namespace burin
