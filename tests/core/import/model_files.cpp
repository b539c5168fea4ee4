#include "tests/core/import/model_files.h"

#include "core/files/scene_check.h"
#include "core/scene/pose.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace burin::test {
namespace {

QJsonValue withValueAt(const QJsonValue& owner, QStringList path, const QJsonValue& value) {
    if (path.isEmpty()) {
        return value;
    }
    const QString key = path.takeFirst();
    if (owner.isArray()) {
        QJsonArray list = owner.toArray();
        list[key.toInt()] = withValueAt(list.at(key.toInt()), path, value);
        return list;
    }
    QJsonObject object = owner.toObject();
    object.insert(key, withValueAt(object.value(key), path, value));
    return object;
}

} // namespace

QString ModelFolder::write(const QString& name, const QByteArray& bytes) const {
    QString path = m_folder.filePath(name);
    QFileInfo(path).dir().mkpath(".");
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        throw std::runtime_error("cannot write a test model");
    }
    return path;
}

Scene ModelFolder::import(const QString& name, const QByteArray& bytes) {
    warnings.clear();
    Scene scene = importModel(write(name, bytes), {}, warnings);
    if (const QString fault = errorOf([&] { checkScene(scene); }); !fault.isEmpty()) {
        throw std::logic_error(fault.toStdString());
    }
    return scene;
}

QString ModelFolder::errorFor(const QString& name, const QByteArray& bytes) {
    return errorOf([&] { import(name, bytes); });
}

const Mesh& firstMesh(const Scene& scene) {
    return *scene.meshes.begin()->second.mesh;
}

Bounds boundsOfScene(const Scene& scene) {
    return shownBounds(scene, poseAt(scene));
}

double surfaceArea(const Mesh& mesh) {
    double area = 0;
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        area += glm::length(areaVector(mesh, triangle)) / 2;
    }
    return area;
}

GltfSample::GltfSample() {
    set("asset/version", "2.0");
    const int positions = addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, 3);
    const int indices = addAccessor(bytesOf<uint16_t>({0, 1, 2, 2, 1, 3}), 5123, "SCALAR", 6);
    add("meshes", {{"primitives", QJsonArray{QJsonObject{{"indices", indices}}}}});
    setAttribute("POSITION", positions);
    add("nodes", {{"mesh", 0}});
}

int GltfSample::add(const QString& list, const QJsonObject& entry) {
    QJsonArray entries = m_root[list].toArray();
    entries.append(entry);
    m_root[list] = entries;
    return int(entries.size()) - 1;
}

int GltfSample::addView(const QByteArray& bytes, QJsonObject view) {
    view["buffer"] = 0;
    view["byteOffset"] = buffer.size();
    view["byteLength"] = bytes.size();
    buffer += bytes;
    return add("bufferViews", view);
}

int GltfSample::addAccessor(const QByteArray& bytes, int componentType, const QString& type, int count,
                            QJsonObject more) {
    if (!bytes.isEmpty()) {
        more["bufferView"] = addView(bytes);
    }
    more["componentType"] = componentType;
    more["type"] = type;
    more["count"] = count;
    return add("accessors", more);
}

int GltfSample::addFloats(const std::vector<float>& values, int width) {
    return addAccessor(bytesOf(values), 5126, width == 1 ? "SCALAR" : "VEC" + QString::number(width),
                       int(values.size()) / width);
}

void GltfSample::set(const QString& path, const QJsonValue& value) {
    m_root = withValueAt(m_root, path.split('/'), value).toObject();
}

QByteArray GltfSample::text() const {
    QJsonObject root = m_root;
    if (!root.contains("buffers")) {
        const QString uri = "data:application/octet-stream;base64," + buffer.toBase64();
        root["buffers"] = QJsonArray{QJsonObject{{"byteLength", buffer.size()}, {"uri", uri}}};
    }
    return QJsonDocument(root).toJson();
}

QByteArray daeSample(const QByteArray& nodes, const QByteArray& asset, const QByteArray& libraries) {
    return "<?xml version='1.0' encoding='utf-8'?>\n<COLLADA version='1.4.1'>\n<asset>" + asset +
           "</asset>\n<library_geometries><geometry id='square'><mesh><source id='p'>\n"
           "<float_array id='a' count='12'>0 0 0 100 0 0 100 0 100 0 0 100</float_array>\n"
           "<technique_common><accessor source='#a' count='4' stride='3'><param name='X' type='float'/>\n"
           "<param name='Y' type='float'/><param name='Z' type='float'/></accessor></technique_common></source>\n"
           "<vertices id='v'><input semantic='POSITION' source='#p'/></vertices>\n"
           "<polylist count='1'><input semantic='VERTEX' source='#v' offset='0'/><vcount>4</vcount><p>0 1 2 3</p>\n"
           "</polylist></mesh></geometry></library_geometries>\n" +
           libraries + "<library_visual_scenes><visual_scene id='s'>" + nodes +
           "</visual_scene></library_visual_scenes>\n<scene><instance_visual_scene url='#s'/></scene></COLLADA>\n";
}

QByteArray fbxSample(const QByteArray& settings, const QByteArray& nodeProperties, int version) {
    return "; FBX project file\nFBXHeaderExtension: {\n FBXVersion: " + QByteArray::number(version) +
           "\n}\nGlobalSettings: {\n Properties70: {\n" + settings +
           "\n }\n}\nObjects: {\n Geometry: 1, \"Geometry::\", \"Mesh\" {\n"
           "  Vertices: *9 {\n a: 100,0,0,0,100,0,0,0,100\n }\n  PolygonVertexIndex: *3 {\n a: 0,1,-3\n }\n }\n"
           " Model: 2, \"Model::Sail\", \"Mesh\" {\n  Version: 232\n  Properties70: {\n" +
           nodeProperties + "\n  }\n }\n}\nConnections: {\n C: \"OO\",2,0\n C: \"OO\",1,2\n}\n";
}

} // namespace burin::test
