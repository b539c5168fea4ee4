#include "core/export/mesh/dae_geometry.h"

#include "core/export/mesh/exportable_scene.h"
#include "core/mesh/corners.h"

namespace burin {
namespace {

template <class ValueOf>
std::vector<float> flatNumbers(size_t count, ValueOf valueOf) {
    std::vector<float> numbers;
    for (size_t index = 0; index < count; ++index) {
        const auto value = valueOf(index);
        for (int component = 0; component < value.length(); ++component) {
            numbers.push_back(value[component]);
        }
    }
    return numbers;
}

void writeDaeTriangles(DaeXml& xml, const QString& id, const Mesh& mesh, size_t partIndex) {
    const MeshPart part = mesh.parts[partIndex];
    std::vector<uint32_t> indices;
    for (uint32_t corner = part.firstTriangle * 3; corner < (part.firstTriangle + part.triangleCount) * 3; ++corner) {
        indices.insert(indices.end(), {atCorner(mesh.triangles, corner), corner});
    }
    xml.element("triangles", {{"material", daeId("part", partIndex)}, {"count", QString::number(part.triangleCount)}},
                [&] {
                    xml.input("VERTEX", id + "-vertices", 0);
                    xml.input("NORMAL", id + "-normals", 0);
                    xml.input("TEXCOORD", id + "-uv", 0, 0);
                    xml.input("TEXCOORD", id + "-lines", 1, 1);
                    xml.input("COLOR", id + "-colors-Direction", 0, 0);
                    xml.text("p", {}, daeNumbers(indices));
                });
}

void writeDaeWeights(DaeXml& xml, const QString& id, const SkinWeights& skin) {
    std::vector<uint32_t> counts(skin.weights.size() / skin.perVertex);
    std::vector<uint32_t> pairs;
    for (uint32_t entry = 0; entry < skin.weights.size(); ++entry) {
        if (skin.weights[entry] > 0) {
            ++counts[entry / skin.perVertex];
            pairs.insert(pairs.end(), {skin.joints[entry], entry});
        }
    }
    xml.element("vertex_weights", {{"count", QString::number(counts.size())}}, [&] {
        xml.input("JOINT", id + "-joints", 0);
        xml.input("WEIGHT", id + "-weights", 1);
        xml.text("vcount", {}, daeNumbers(counts));
        xml.text("v", {}, daeNumbers(pairs));
    });
}

} // namespace

QString daeId(const char* kind, size_t number) {
    return kind + ('-' + QString::number(number));
}

void writeDaeGeometry(DaeXml& xml, Id id, const MeshAsset& asset, Axes axes) {
    const Mesh& mesh = *asset.mesh;
    const QString name = daeId("mesh", id);
    const auto source = [&](const char* suffix, const char* params, auto valueOf) {
        xml.floatSource(name + suffix, flatNumbers(mesh.positions.size(), valueOf), params);
    };
    const auto lineAt = [&](size_t corner) { return asset.lines.triangles[corner / 3][corner % 3].coordinates; };
    xml.element("geometry", {{"id", name}, {"name", asset.name}}, [&] {
        xml.element("mesh", {}, [&] {
            source("-positions", "X Y Z", [&](size_t at) { return mesh.positions[at]; });
            source("-normals", "X Y Z", [&](size_t at) { return mesh.normals[at]; });
            source("-uv", "S T",
                   [&](size_t at) { return mesh.uvs.empty() ? vec2(0) : vec2(mesh.uvs[at].x, 1 - mesh.uvs[at].y); });
            xml.floatSource(name + "-lines", flatNumbers(mesh.triangles.size() * 3, lineAt), "S T");
            source("-colors-Direction", "R G B A",
                   [&](size_t at) { return colorOfDirection(asset.directions[at], axes); });
            xml.element("vertices", {{"id", name + "-vertices"}}, [&] { xml.input("POSITION", name + "-positions"); });
            for (size_t part = 0; part < mesh.parts.size(); ++part) {
                if (mesh.parts[part].triangleCount > 0) {
                    writeDaeTriangles(xml, name, mesh, part);
                }
            }
        });
    });
}

void writeDaeSkin(DaeXml& xml, const Scene& scene, const Pose& pose, Id object) {
    const Node& node = scene.nodes.at(object);
    const Skin& skin = scene.skins.at(node.skin);
    const SkinWeights& weights = scene.meshes.at(node.mesh).mesh->skin;
    const QString id = daeId("skin", object);
    // Readers take a joint's bind matrix for its place in the world, so the mesh's own place goes into the bind shape.
    const dmat4 bound = pose.worldFromNode.at(skin.joints[0]) * skin.jointFromMesh[0];
    const dmat4 worldFromMesh = glm::determinant(bound) != 0 ? bound : dmat4(1);
    QStringList joints;
    std::vector<float> matrices;
    for (size_t joint = 0; joint < skin.joints.size(); ++joint) {
        joints << daeId("node", skin.joints[joint]);
        std::ranges::copy(daeMatrix(skin.jointFromMesh[joint] * glm::inverse(worldFromMesh)),
                          std::back_inserter(matrices));
    }
    xml.element("controller", {{"id", id}, {"name", "Armature"}}, [&] {
        xml.element("skin", {{"source", '#' + daeId("mesh", node.mesh)}}, [&] {
            xml.text("bind_shape_matrix", {}, daeNumbers(daeMatrix(worldFromMesh)));
            xml.nameSource(id + "-joints", joints, "JOINT");
            xml.floatSource(id + "-binds", matrices, "TRANSFORM");
            xml.floatSource(id + "-weights", weights.weights, "WEIGHT");
            xml.element("joints", {}, [&] {
                xml.input("JOINT", id + "-joints");
                xml.input("INV_BIND_MATRIX", id + "-binds");
            });
            writeDaeWeights(xml, id, weights);
        });
    });
}

} // namespace burin
