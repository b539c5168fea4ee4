#include "core/export/mesh/ply_writer.h"

#include "core/export/mesh/exportable_scene.h"
#include "core/export/mesh/z_up.h"
#include "core/scene/pose.h"

#include <QtEndian>

namespace burin {
namespace {

template <class T>
void appendLittleEndian(QByteArray& bytes, std::initializer_list<T> values) {
    const qsizetype start = bytes.size();
    bytes.resize(start + qsizetype(values.size() * sizeof(T)));
    qToLittleEndian<T>(values.begin(), qsizetype(values.size()), bytes.data() + start);
}

struct PlyBody {
    Axes axes = Axes::Gltf;
    bool withUvs = false;
    bool withDoubles = false;
    QByteArray vertices;
    QByteArray faces;
    uint32_t vertexCount = 0;

    void addObject(const MeshAsset& asset, const Deformation& deformation, const dmat4& worldFromObject) {
        const Mesh& mesh = *asset.mesh;
        const dmat3 linear(worldFromObject);
        const bool mirrored = glm::determinant(linear) < 0;
        for (const uvec3 corners : mesh.triangles) {
            const uvec3 triangle = (mirrored ? uvec3(corners.x, corners.z, corners.y) : corners) + vertexCount;
            faces.append(char(3));
            appendLittleEndian<quint32>(faces, {triangle.x, triangle.y, triangle.z});
        }
        const dmat3 forNormals = glm::transpose(glm::inverse(linear));
        for (size_t index = 0; index < mesh.positions.size(); ++index, ++vertexCount) {
            const DeformedVertex vertex = deformVertex(mesh, deformation, index);
            const vec4 stored = asset.directions[index];
            const vec3 direction = normalizeOr(linear * dvec3(vertex.objectFromMesh * vec3(stored)), vec3(stored));
            addVertex(transformPoint(worldFromObject, vertex.position),
                      normalizeOr(forNormals * dvec3(vertex.normal), vertex.normal),
                      mesh.uvs.empty() ? vec2(0) : mesh.uvs[index], colorOfDirection({direction, stored.w}, axes));
        }
    }

    void addVertex(dvec3 position, vec3 normal, vec2 uv, vec4 color) {
        if (withDoubles) {
            appendLittleEndian<double>(vertices, {position.x, position.y, position.z});
        } else {
            appendLittleEndian<float>(vertices, {float(position.x), float(position.y), float(position.z)});
        }
        appendLittleEndian<float>(vertices, {normal.x, normal.y, normal.z});
        if (withUvs) {
            appendLittleEndian<float>(vertices, {uv.x, 1 - uv.y});
        }
        for (int channel = 0; channel < 4; ++channel) {
            vertices.append(char(std::lround(color[channel] * 255)));
        }
    }
};

QByteArray plyProperties(const QByteArray& type, const QByteArray& names) {
    QByteArray lines;
    for (const QByteArray& name : names.split(' ')) {
        lines += "property " + type + ' ' + name + '\n';
    }
    return lines;
}

} // namespace

QByteArray encodePly(const Scene& scene, Axes axes, const Progress& progress) {
    constexpr double farDiagonals = 32;
    const bool zUp = axes == Axes::Blender;
    const Scene shown = zUp ? turnedToZUp(exportableScene(scene, progress)) : exportableScene(scene, progress);
    const Pose pose = poseAt(shown);
    const Bounds bounds = shownBounds(shown, pose);
    PlyBody body{zUp ? Axes::Gltf : axes,
                 std::ranges::any_of(shown.meshes, [](const auto& entry) { return !entry.second.mesh->uvs.empty(); }),
                 glm::length(bounds.center()) > farDiagonals * bounds.diagonal()};
    const std::vector<Id> objects = objectsOf(shown);
    for (size_t index = 0; index < objects.size(); ++index) {
        progress.report(float(index) / float(objects.size()));
        const Id object = objects[index];
        body.addObject(shown.meshes.at(shown.nodes.at(object).mesh), deformationOf(shown, pose, object),
                       pose.worldFromNode.at(object));
    }
    // Some readers take a first byte that equals a line feed for part of the header. It is the last bit of a
    // coordinate.
    if (body.vertices.startsWith('\n')) {
        body.vertices[0] = '\n' + 1;
    }
    return "ply\nformat binary_little_endian 1.0\ncomment Made by Burin: each colour is (direction + 1) / 2\n"
           "element vertex " +
           QByteArray::number(body.vertexCount) + '\n' + plyProperties(body.withDoubles ? "double" : "float", "x y z") +
           plyProperties("float", body.withUvs ? "nx ny nz s t" : "nx ny nz") +
           plyProperties("uchar", "red green blue alpha") + "element face " +
           QByteArray::number(qulonglong(triangleCount(shown))) + '\n' +
           plyProperties("list uchar uint", "vertex_indices") + "end_header\n" + body.vertices + body.faces;
}

} // namespace burin
