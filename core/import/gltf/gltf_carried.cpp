#include "core/import/gltf/gltf_carried.h"

#include "core/scene/carried_json.h"

namespace burin {
namespace {

bool survivesABake(const QString& extension, const QJsonObject& file) {
    static const QStringList understood{
        "KHR_lights_punctual",     "KHR_node_visibility",     "KHR_draco_mesh_compression", "KHR_mesh_quantization",
        "EXT_meshopt_compression", "KHR_meshopt_compression", "EXT_mesh_gpu_instancing",    "KHR_xmp_json_ld"};
    if (understood.contains(extension)) {
        return true;
    }
    // Materials and textures are handed on whole, but not the lists at the top of the file that they may point into.
    return !file[u"extensions"].toObject().contains(extension) &&
           carriedText(gltfMembers(file, {"materials", "textures"})).contains('"' + extension + '"');
}

/// Metadata stands in one list at the top of the file, which is handed on as it is.
QJsonObject withMetadata(QJsonObject carried, const QJsonObject& owner) {
    if (const QJsonObject metadata = gltfMembers(owner[u"extensions"].toObject(), {"KHR_xmp_json_ld"});
        !metadata.isEmpty()) {
        carried["extensions"] = metadata;
    }
    return carried;
}

} // namespace

QJsonObject gltfMembers(const QJsonObject& owner, const QStringList& keys) {
    QJsonObject members;
    for (const QString& key : keys) {
        if (owner.contains(key)) {
            members[key] = owner[key];
        }
    }
    return members;
}

Carried carriedOfGltfNode(const GltfFile& file, const QJsonObject& node) {
    QJsonObject carried = gltfMembers(node, {"extras"});
    if (const QJsonValue camera = file.list("cameras").at(node[u"camera"].toInt(-1)); camera.isObject()) {
        carried["camera"] = camera;
    }
    const QJsonArray lights = gltfExtension(file.json(), "KHR_lights_punctual").value(u"lights").toArray();
    if (const QJsonValue light = lights.at(gltfExtension(node, "KHR_lights_punctual").value(u"light").toInt(-1));
        light.isObject()) {
        carried["light"] = light;
    }
    return {carriedText(carried)};
}

bool hasFurtherScenes(const GltfFile& file) {
    const QJsonArray scenes = file.list("scenes");
    return std::count_if(scenes.begin(), scenes.end(),
                         [](const QJsonValue& scene) { return !scene[u"nodes"].toArray().isEmpty(); }) > 1;
}

Carried carriedOfGltfFile(const GltfFile& file) {
    const QJsonObject& json = file.json();
    QJsonObject carried = withMetadata(gltfMembers(json, {"extras"}), json);
    QJsonArray lost;
    for (const QJsonValue name : file.list("extensionsUsed")) {
        if (!survivesABake(name.toString(), json)) {
            lost.append(name.toString().left(60));
        }
    }
    if (hasFurtherScenes(file)) {
        lost.append("further scenes");
    }
    const QJsonObject asset = json[u"asset"].toObject();
    const QJsonObject scene = file.list("scenes").at(json[u"scene"].toInt()).toObject();
    for (const auto& [key, members] :
         {std::pair("asset", withMetadata(gltfMembers(asset, {"copyright", "extras"}), asset)),
          {"scene", gltfMembers(scene, {"name", "extras"})}}) {
        if (!members.isEmpty()) {
            carried[key] = members;
        }
    }
    if (!lost.isEmpty()) {
        carried["lost"] = lost;
    }
    return {carriedText(carried)};
}

} // namespace burin
