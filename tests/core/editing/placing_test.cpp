#include "core/editing/arranging.h"
#include "core/editing/fixtures.h"
#include "core/editing/model_space.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/editing/sliding.h"
#include "core/samples/diorama/diorama.h"
#include "tests/support/characters.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;

class PlacingTest : public QObject {
    Q_OBJECT

    static Bounds boxOf(const Scene& scene, Id node) { return boundsOfNodes(scene, poseAt(scene), {node}); }

    static void aim(Scene& scene, Id node, dvec3 at) {
        const Pose pose = poseAt(scene);
        const Load load = loadOf(scene, pose, {node});
        const dvec3 eye(3, 2, 8);
        putDown(scene, pose, load,
                landingAlong(load, ScenePicker(scene, pose), {eye, glm::normalize(at - eye)}).value_or(Landing()));
    }

    static Id addBox(Scene& scene, vec3 half, dvec3 at) {
        return test::addObject(scene, test::boxMesh(half), {0, 1, 0}, {.translation = at});
    }

private slots:
    void aModelStandsOnItsOriginAndFitsARoom() {
        Scene scene = emptyRoom();
        const Id giant = addModel(scene, test::bendingCharacter(180, 2, {500, -40, 7}), "Giant");
        VERIFY_NEAR(glm::length(loadOf(scene, poseAt(scene), {giant}).foot), 0, 1e-4);
        resizeInPlace(scene, poseAt(scene), giant, factorToFit(scene, poseAt(scene), giant));
        VERIFY_NEAR(sizeOfNode(scene, poseAt(scene), giant).y, 1.7, 0.1);
        VERIFY_NEAR(boxOf(scene, giant).min.y, 0, 1e-6);
    }

    void aModelOnItsSideIsStoodUpWhereItIs() {
        Scene model = test::sceneOf(test::boxMesh({1, 2, 3}));
        model.meshes.begin()->second.source.path = "/block.stl";
        for (const bool byFile : {true, false}) {
            Scene scene;
            const Id piece = addModel(scene, model, "block");
            placeNode(scene, piece, {{4, 1, 0}, rotationOf({0, 30, 0})});
            const dvec3 lying = sizeOfNode(scene, poseAt(scene), piece);
            byFile ? chooseModelSpace(scene, "/block.stl", {.up = UpAxis::Z}) : tipOver(scene, {}, piece, {-1, 0, 0});
            VERIFY_NEAR(glm::distance(sizeOfNode(scene, poseAt(scene), piece), dvec3(lying.x, lying.z, lying.y)), 0,
                        1e-6);
            VERIFY_NEAR(glm::distance(loadOf(scene, poseAt(scene), {piece}).foot, dvec3(4, 1, 0)), 0, 1e-6);
        }
    }

    void wallPiecesHangAndOthersStand() {
        for (const char* name : {"Shelf", "Window", "Sign", "Skull picture", "Heart picture", "Clock"}) {
            Scene scene = emptyRoom();
            const Id piece = addKitPiece(scene, name);
            aim(scene, piece, {-3.6, 1.5, 0.3});
            VERIFY_NEAR(boxOf(scene, piece).min.x, -3.6, 0.01);
            VERIFY_NEAR(boxOf(scene, piece).center().y, 1.5, 0.01);
            VERIFY_NEAR(loadOf(scene, poseAt(scene), {piece}).heading, 90, 1e-3);
            aim(scene, piece, {1, 1.6, -1.7});
            VERIFY_NEAR(boxOf(scene, piece).min.z, -1.7, 0.01);
            VERIFY_NEAR(loadOf(scene, poseAt(scene), {piece}).heading, 0, 1e-3);
        }
        Scene scene = emptyRoom();
        const Id lamp = addKitPiece(scene, "Lamp");
        aim(scene, lamp, {1, 1.6, -1.7});
        VERIFY_NEAR(boxOf(scene, lamp).min.y, 0, 1e-6);
        QVERIFY(boxOf(scene, lamp).min.z > -1.7);
    }

    void aMirrorGivesTheTrueImageOfATurnedThing() {
        for (const int axis : {0, 1, 2}) {
            Scene scene;
            const Id box =
                test::addObject(scene, test::boxMesh({1, 2, 3}), {0, 1, 0}, {{1, 2, 3}, rotationOf({20, 35, 10})});
            std::vector<dvec3> wanted = shownPoints(scene, poseAt(scene));
            const double middle = boxOf(scene, box).center()[axis];
            mirrorNodes(scene, poseAt(scene), {box}, axis);
            const std::vector<dvec3> found = shownPoints(scene, poseAt(scene));
            for (size_t index = 0; index < found.size(); ++index) {
                wanted[index][axis] = 2 * middle - wanted[index][axis];
                VERIFY_NEAR(glm::distance(found[index], wanted[index]), 0, 1e-9);
            }
        }
    }

    void thingsLineUpAndSpreadOut() {
        Scene scene;
        const std::vector boxes{addBox(scene, vec3(0.5F), {0, 3, 0}), addBox(scene, vec3(1), {9, 0, 0}),
                                addBox(scene, vec3(0.25F), {2, 1, 0})};
        alignNodes(scene, poseAt(scene), boxes, 1, 0);
        spreadNodes(scene, poseAt(scene), boxes, 0);
        for (const Id box : boxes) {
            VERIFY_NEAR(boxOf(scene, box).min.y, 0.75, 1e-9);
        }
        VERIFY_NEAR(boxOf(scene, boxes[2]).center().x, 4.25, 1e-9);
    }

    void copiesStandInARowOrFaceTheMiddleOfARing() {
        Scene scene;
        const Id box = addBox(scene, vec3(0.5F), {0, 0, 0});
        const std::vector<Id> ring =
            repeatNodes(scene, {}, {box}, {.shape = Repetition::Shape::Ring, .count = 4, .radius = 2});
        QCOMPARE(ring.size(), size_t(4));
        for (const Id each : ring) {
            VERIFY_NEAR(glm::distance(transformPoint(poseAt(scene).worldFromNode.at(each), {0, 0, 2}), dvec3(0, 0, 2)),
                        0, 1e-9);
        }
        const std::vector<Id> row = repeatNodes(scene, {}, {ring[2]}, {.count = 3, .step = {2, 1, 0}});
        VERIFY_NEAR(glm::distance(boxOf(scene, row.at(2)).center(), dvec3(-4, 2, 4)), 0, 1e-9);
        QCOMPARE(scene.meshes.size(), size_t(1));
    }

    void lightsAndViewsGoWithTheWorld() {
        Scene scene;
        scene.views = {{"Door"}};
        const Fixture bulb = duplicateFixture(scene, addLight(scene, "point", {}));
        const dmat4 turn = glm::rotate(glm::translate(dmat4(1), {1, 2, 3}), glm::radians(90.0), {0, 1, 0});
        for (const Fixture fixture : {bulb, Fixture{Fixture::Kind::View, 0}}) {
            const dvec3 wanted = transformPoint(turn, placeOfFixture(scene, fixture, {}));
            transformFixture(scene, fixture, {}, turn);
            VERIFY_NEAR(glm::distance(placeOfFixture(scene, fixture, {}), wanted), 0, 1e-9);
        }
        VERIFY_NEAR(scene.views[0].camera.yaw, Camera().yaw + 90, 1e-9);
        transformFixture(scene, {}, {}, turn);
        VERIFY_NEAR(scene.look.number("light.azimuth"), 70, 1e-9);
        deleteFixtures(scene, fixturesOf(scene));
        QVERIFY(fixturesOf(scene).empty());
    }
};

BURIN_TEST(PlacingTest)
#include "placing_test.moc"
