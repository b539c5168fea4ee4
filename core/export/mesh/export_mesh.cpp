#include "core/export/mesh/export_mesh.h"

#include "core/base/file_io.h"
#include "core/export/mesh/dae_writer.h"
#include "core/export/mesh/glb_writer.h"
#include "core/export/mesh/ply_writer.h"
#include "core/files/hand_lines.h"
#include "core/scene/carried_json.h"
#include "core/scene/performance.h"

#include <QFileInfo>

namespace burin {
namespace {

/// What the scene has and the format cannot hold.
QStringList lostInFormat(const Scene& scene, const QString& suffix) {
    QStringList lost;
    const auto anyMesh = [&](auto has) {
        return std::ranges::any_of(scene.meshes, [&](const auto& entry) { return has(entry.second); });
    };
    if (suffix == "ply" && !scene.skins.empty()) {
        lost << "skins";
    }
    if (suffix == "ply" && !scene.clips.empty()) {
        lost << "clips";
    }
    if (suffix != "glb" && anyMesh([](const MeshAsset& asset) { return !asset.mesh->morphs.empty(); })) {
        lost << "morphs";
    }
    const auto isTextured = [](const Surface& surface) { return surface.texture != nullptr; };
    if (suffix != "glb" &&
        anyMesh([&](const MeshAsset& asset) { return std::ranges::any_of(asset.surfaces, isTextured); })) {
        lost << "textures";
    }
    if (suffix != "glb" && anyMesh(hasHandLines)) {
        lost << "lines that were drawn, erased or thickened by hand";
    }
    const auto isTinted = [](const Surface& surface) { return surface.tint != VertexTint::None; };
    if (suffix != "glb" &&
        anyMesh([&](const MeshAsset& asset) { return std::ranges::any_of(asset.surfaces, isTinted); })) {
        lost << "vertex colours";
    }
    if (suffix != "glb" && std::ranges::any_of(scene.views, [](const View& view) { return view.node != noId; })) {
        lost << "cameras";
    }
    return lost;
}

} // namespace

QStringList meshExportSuffixes() {
    return {"glb", "dae", "ply"};
}

void exportMesh(const Scene& scene, const QString& path, Axes axes, const Progress& progress, Warnings& warnings) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!meshExportSuffixes().contains(suffix)) {
        throw Error(path, "Burin cannot write a mesh of this kind. End the name in .glb, .dae or .ply.");
    }
    const Progress writing = progress.part(0, 1, "Writing the mesh");
    Scene posed = scene;
    holdMoment(posed, scene.moment);
    QByteArray bytes;
    try {
        bytes = suffix == "glb"   ? encodeGlb(posed, {.axes = axes}, writing)
                : suffix == "dae" ? encodeDae(posed, axes, writing)
                                  : encodePly(posed, axes, writing);
    } catch (const Error& error) {
        throw Error(path, error.message());
    }
    writing.report(1);
    writeFile(path, bytes);
    if (const QStringList lost = lostInFormat(scene, suffix); !lost.isEmpty()) {
        warnings << path + ": this format leaves out the " + lost.join(", ") + ". GLB keeps them.";
    }
    if (const QStringList lost = jsonOf(scene.carried).value(u"lost").toVariant().toStringList(); !lost.isEmpty()) {
        warnings << path + ": Burin cannot hand on the model's " + lost.join(", ") + ".";
    }
}

} // namespace burin
