#include "app/commands/commands.h"
#include "app/commands/scene_options.h"
#include "app/commands/system_report.h"
#include "core/pipeline/open_input.h"
#include "core/scene/pose.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace burin::cli {
namespace {

QJsonArray pointRecord(const dvec3& point) {
    return {point.x, point.y, point.z};
}

QJsonObject objectRecord(const Scene& scene, const Node& node) {
    static const QStringList sourceNames{"auto", "colors", "rig", "shape", "axis", "prop"};
    const MeshAsset& asset = scene.meshes.at(node.mesh);
    const QStringList materials(node.materials.begin(), node.materials.end());
    return {{"name", node.name},
            {"material", materials.value(0)},
            {"materials", QJsonArray::fromStringList(materials)},
            {"triangles", qint64(asset.mesh->triangles.size())},
            {"bones", qint64(node.skin == noId ? 0 : scene.skins.at(node.skin).joints.size())},
            {"direction", sourceNames[int(asset.bake.source)]}};
}

QJsonObject sceneRecord(const Scene& scene) {
    QJsonArray objects;
    for (const Id object : objectsOf(scene)) {
        objects << objectRecord(scene, scene.nodes.at(object));
    }
    QJsonArray materials;
    for (const auto& [name, material] : scene.materials) {
        materials << name;
    }
    QJsonArray views;
    for (const View& view : scene.views) {
        views << view.name;
    }
    QJsonArray clips;
    for (const ClipRef& clip : scene.clips) {
        clips << QJsonObject{{"name", clip->name}, {"seconds", clip->seconds}};
    }
    const Bounds shown = shownBounds(scene, poseAt(scene));
    const Bounds bounds = shown.empty() ? Bounds{dvec3(0), dvec3(0)} : shown;
    return {{"triangles", qint64(triangleCount(scene))},
            {"bounds", QJsonArray{pointRecord(bounds.min), pointRecord(bounds.max)}},
            {"objects", objects},
            {"materials", materials},
            {"views", views},
            {"clips", clips}};
}

QString section(const QString& heading, const QJsonValue& entries, const std::function<QString(QJsonValue)>& line) {
    const QJsonArray list = entries.toArray();
    QString text = QString("%1: %2\n").arg(heading).arg(list.size());
    for (const auto& entry : list) {
        text += "  " + line(entry) + '\n';
    }
    return text;
}

QString readable(const QJsonObject& record) {
    QStringList size;
    for (int axis = 0; axis < 3; ++axis) {
        size << QString::number(record["bounds"][1][axis].toDouble() - record["bounds"][0][axis].toDouble(), 'g', 4);
    }
    const auto name = [](const QJsonValue& entry) { return entry.toString(); };
    const auto object = [](const QJsonValue& entry) {
        return QString("%1: %2 triangles, material %3, direction from %4")
            .arg(entry["name"].toString(), QString::number(entry["triangles"].toInteger()),
                 entry["material"].toString(), entry["direction"].toString());
    };
    const auto clip = [](const QJsonValue& entry) {
        return entry["name"].toString() + QString(": %1 s").arg(entry["seconds"].toDouble(), 0, 'g', 4);
    };
    return QString("Triangles: %1\nSize: %2 m\n").arg(record["triangles"].toInteger()).arg(size.join(" x ")) +
           section("Objects", record["objects"], object) + section("Materials", record["materials"], name) +
           section("Views", record["views"], name) + section("Clips", record["clips"], clip);
}

void runInfo(const Arguments& arguments, Terminal& terminal) {
    if (arguments.has("system")) {
        print(systemReport(arguments.has("json")));
        return;
    }
    Scene scene = readOperand(arguments, terminal.progress.part(0, 0.6F), terminal.warnings);
    giveDirections(scene, arguments.operand(), {}, terminal.progress.part(0.6F, 1), terminal.warnings);
    const QJsonObject record = sceneRecord(scene);
    terminal.finish();
    print(arguments.has("json") ? QString::fromUtf8(QJsonDocument(record).toJson()) : readable(record));
}

} // namespace

Command infoCommand() {
    return {"info",
            "INPUT",
            "[--json]",
            "Describe it.",
            std::vector<Option>{{"json", "", "Print JSON, for scripts."},
                                {.name = "system",
                                 .help = "In place of INPUT: the versions, the graphics driver and its limits.",
                                 .replacesOperand = true}} +
                spaceOptions(),
            runInfo};
}

} // namespace burin::cli
