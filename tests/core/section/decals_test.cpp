#include "core/decals/find_decals.h"
#include "tests/support/assembly.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class DecalsTest : public QObject {
    Q_OBJECT

    /// The area and the layer of each decal.
    static std::map<int, int> decalsIn(const std::vector<Mesh>& pieces) {
        const Mesh mesh = assembled(pieces);
        const std::vector<decals::Face> faces = decals::facesOf(mesh);
        const dmat4 world = glm::rotate(dmat4(1), 1.0, dvec3(0.6, 0.8, 0));
        const decals::Body body{
            1, faces, mesh.positions, mesh.triangles, world, boundsOf(mesh.positions).transformed(world)};
        std::map<int, int> found;
        for (const auto& [name, layer] : decals::layersOf(decals::findOverlaps({&body, 1}))) {
            found[int(std::lround(faces[name.second].area))] = layer;
        }
        return found;
    }

    static Mesh square(float side, vec3 middle = vec3(0), int cells = 1) {
        return shifted(planeMesh(cells), middle, vec3(side / 2));
    }

private slots:
    void theSmallerFaceIsOnTopHoweverEachIsDivided() {
        QCOMPARE(decalsIn({square(2), square(8, vec3(0), 40), square(4)}), (std::map<int, int>{{16, 1}, {4, 2}}));
        QCOMPARE(decalsIn({square(2, {3, 3, 0}), square(8)}), (std::map<int, int>{{4, 1}}));
        QCOMPARE(decalsIn({insideOut(square(2, {0, 0, 4})), boxMesh(vec3(4))}), (std::map<int, int>{{4, 1}}));
    }

    void neighboursAndWhatStandsOffOrBehindAreNone() {
        QVERIFY(decalsIn({square(8), square(2, {5, 0, 0})}).empty());
        QVERIFY(decalsIn({square(8), square(2, {0, 0, -0.002})}).empty());
        QVERIFY(decalsIn({square(8), shifted(boxMesh(), {0, 0, 1})}).empty());
        std::vector<Mesh> frame{square(1)};
        for (const int cell : {0, 1, 2, 3, 5, 6, 7, 8}) {
            frame.push_back(square(2, {cell % 3 * 2 - 2, cell / 3 * 2 - 2, 0}));
        }
        QVERIFY(decalsIn(frame).empty());
        QVERIFY(decals::facesOf(sphereMesh()).empty());
    }
};

BURIN_TEST(DecalsTest)
#include "decals_test.moc"
