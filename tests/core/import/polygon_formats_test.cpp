#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <QtEndian>

using namespace burin;
using namespace burin::test;

namespace {

QByteArray plyHeader(const QByteArray& format, const QByteArray& vertices = "3", const QByteArray& faces = "1") {
    return "ply\nformat " + format + " 1.0\nelement vertex " + vertices +
           "\nproperty float x\nproperty float y\nproperty float z\nelement face " + faces +
           "\nproperty list uchar int vertex_indices\nend_header\n";
}

/// A closed prism about Z. Every third side is wound the wrong way if it is `tangled`.
QByteArray prismObj(int sides, bool tangled) {
    QString text;
    QString top = "f";
    QString bottom;
    for (int side = 0; side < sides; ++side) {
        const float angle = tau * float(side) / float(sides);
        text += QString("v %1 %2 0\nv %1 %2 3\n").arg(std::cos(angle)).arg(std::sin(angle));
        const QString order = tangled && side % 3 == 0 ? "f %2 %4 %3 %1\n" : "f %1 %3 %4 %2\n";
        const int next = (side + 1) % sides;
        text += order.arg(side * 2 + 1).arg(side * 2 + 2).arg(next * 2 + 1).arg(next * 2 + 2);
        top += ' ' + QString::number(side * 2 + 2);
        bottom.prepend(' ' + QString::number(side * 2 + 1));
    }
    return (text + top + "\nf" + bottom + '\n').toUtf8();
}

} // namespace

class PolygonFormatsTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private slots:
    void normalsAreRoundOnSidesAndCrispAtRims() {
        for (const bool tangled : {false, true}) {
            const Mesh mesh = firstMesh(m_folder.import("prism.obj", prismObj(24, tangled)));
            QCOMPARE(mesh.positions.size(), 96U);
            for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
                const vec3 point = mesh.positions[vertex];
                const vec3 outward = std::abs(mesh.normals[vertex].z) > 0.5F ? vec3(0, 0, point.z > 0 ? 1 : -1)
                                                                             : vec3(point.x, point.y, 0);
                VERIFY_NEAR(glm::dot(mesh.normals[vertex], outward), 1, 1e-4);
            }
        }
    }

    void chamfersStayCrisp() {
        QCOMPARE(firstMesh(m_folder.import("nut.obj", prismObj(8, false))).positions.size(), 48U);
    }

    void facetNormalsCountOnlyWhereSmoothingIsOff() {
        const QByteArray roof =
            "v 0 0 0\nv 0 1 0\nv 9 0 1\nv -9 0 1\nvn -0.1 0 1\nvn 0.1 0 1\nf 1//1 3//1 2//1\nf 1//2 2//2 4//2\n";
        QCOMPARE(firstMesh(m_folder.import("roof.obj", roof)).positions.size(), 4U);
        QCOMPARE(firstMesh(m_folder.import("roof.obj", "s off\n" + roof)).positions.size(), 6U);
    }

    void concaveFacesKeepTheirArea() {
        const QByteArray letterU = "v 0 0 0\nv 3 0 0\nv 3 0 3\nv 2 0 3\nv 2 0 1\nv 1 0 1\nv 1 0 3\nv 0 0 3\n";
        for (int start = 0; start < 8; ++start) {
            QByteArray face = "f";
            for (int corner = 0; corner < 8; ++corner) {
                face += ' ' + QByteArray::number((start + corner) % 8 + 1);
            }
            VERIFY_NEAR(surfaceArea(firstMesh(m_folder.import("u.obj", letterU + face))), 7, 1e-6);
        }
        VERIFY_NEAR(surfaceArea(firstMesh(m_folder.import("dart.obj", letterU + "f 2 6 8 1"))), 3, 1e-6);
    }

    void objKeepsObjectsMaterialsAndColours() {
        m_folder.write("my paints.mtl", "newmtl Deep red\r\nKd 0,5 0 0\r\n");
        const Scene scene = m_folder.import(
            "two.obj", "mtllib my paints.mtl\no Left hand\nv 0 0 0 0.25 0.5 1\nv 1 0 0\nv 0 1 0\nvt 0 0.25\n"
                       "usemtl Deep red\nf 1/1 2/1 \\\r\n3/1 # note\no Right\nv 0 0 1\nf -1 -2 -3\nusemtl Other\nf 1 2 "
                       "4\nf 1 2 9\n");
        const MeshAsset& left = scene.meshes.begin()->second;
        QCOMPARE(left.name, "Left hand");
        QCOMPARE(left.surfaces[0].baseColor, vec4(0.5F, 0, 0, 1));
        QCOMPARE(left.mesh->colors[0], vec4(0.25F, 0.5F, 1, 1));
        QCOMPARE(left.mesh->uvs[0], vec2(0, 0.75F));
        QCOMPARE(scene.nodes.rbegin()->second.materials, (std::vector<QString>{"Deep red", "Other"}));
        VERIFY_CONTAINS(m_folder.warnings.join(' '), "dropped 1 bad face.");
    }

    void groupsOfOneSurfaceStayOneObject() {
        const QByteArray points = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nv 2 0 0\nv 2 1 0\ng a\nf 1 2 3\ng b\n";
        QCOMPARE(m_folder.import("groups.obj", points + "f 2 4 3").meshes.size(), 1U);
        QCOMPARE(m_folder.import("groups.obj", points + "f 4 5 6").meshes.size(), 2U);
    }

    void surveyCoordinatesKeepTheirMillimetres() {
        const QByteArray a = "6500000.001 4200000 0\n";
        const QByteArray b = "6500000.004 4200000 0\n";
        const QByteArray c = "6500000.001 4200000.002 0\n";
        const std::map<QString, QByteArray> files{{"far.obj", "v " + a + "v " + b + "v " + c + "f 1 2 3"},
                                                  {"far.ply", plyHeader("ascii") + a + b + c + "3 0 1 2"},
                                                  {"far.stl", "solid\nfacet normal 0 0 0\nouter loop\nvertex " + a +
                                                                  "vertex " + b + "vertex " + c +
                                                                  "endloop\nendfacet\nendsolid"}};
        for (const auto& [name, bytes] : files) {
            const Bounds bounds = boundsOfScene(m_folder.import(name, bytes));
            VERIFY_NEAR(bounds.min.x, 6500000.001, 1e-7);
            VERIFY_NEAR(bounds.size().x, 0.003, 1e-7);
        }
    }

    void binaryPlyMayStartWithALineFeed() {
        const std::vector<float> points{std::bit_cast<float>(0x3F80000A), 0, 0, 2, 0, 0, 1, 3, 0};
        const QByteArray body = bytesOf(points) + '\3' + bytesOf<int32_t>({0, 1, 2});
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            const Scene scene =
                m_folder.import("feed.ply", plyHeader("binary_little_endian").replace("\n", lineEnd) + body);
            QCOMPARE(bytesOf(firstMesh(scene).positions), bytesOf(points));
        }
    }

    void readsBigEndianPly() {
        std::vector<float> points{0, 0, 0, 2, 0, 0, 0, 3, 0};
        qToBigEndian<float>(points.data(), 9, points.data());
        const QByteArray face = '\3' + bytesOf<int32_t>({0, qToBigEndian(1), qToBigEndian(2)});
        QCOMPARE(
            surfaceArea(firstMesh(m_folder.import("big.ply", plyHeader("binary_big_endian") + bytesOf(points) + face))),
            3.0);
    }

    void binaryStlMayStartWithSolid() {
        const QByteArray header = QByteArray("solid part").leftJustified(80, ' ');
        const QByteArray facet = bytesOf<float>({1, 0, 0, 0, 0, 0, 2, 0, 0, 0, 3, 0}) + QByteArray(2, '\0');
        QCOMPARE(firstMesh(m_folder.import("part.stl", header + bytesOf<uint32_t>({1}) + facet)).normals[0],
                 vec3(0, 0, 1));
        VERIFY_CONTAINS(m_folder.errorFor("part.stl", header + bytesOf<uint32_t>({2}) + facet), "cut short");
        VERIFY_CONTAINS(m_folder.errorFor("part.stl", header + bytesOf<uint32_t>({4'000'000'000}) + facet),
                        "10 million");
    }

    void plyCountsAreCheckedFirst() {
        VERIFY_CONTAINS(m_folder.errorFor("vast.ply", plyHeader("ascii", "3", "20000000")), "10 million triangles");
        VERIFY_CONTAINS(m_folder.errorFor("vast.ply", plyHeader("ascii", "9000000000")), "more data than it holds");
        VERIFY_CONTAINS(m_folder.errorFor("cloud.ply", plyHeader("ascii", "1", "0") + "1 2 3"), "no triangles");
    }
};

BURIN_TEST(PolygonFormatsTest)
#include "polygon_formats_test.moc"
