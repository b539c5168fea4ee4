#include "core/document/document.h"
#include "core/editing/copying.h"
#include "core/editing/glide.h"
#include "core/editing/hierarchy.h"
#include "core/editing/node_sets.h"
#include "core/editing/placement.h"
#include "core/editing/prop_edits.h"
#include "core/editing/resting.h"
#include "core/files/scene_check.h"
#include "core/props/props.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

using namespace burin;

class EditingTest : public QObject {
    Q_OBJECT

    static constexpr Id limbObject = 2;
    static constexpr Id limbRoot = 3;

    /// A tube on two bones beside it. Its clip bends the upper one, and slides and turns the lower one.
    static Scene limb() {
        Mesh mesh = test::tubeMesh(0.2F, 2, 8);
        mesh.skin.perVertex = 1;
        for (const vec3& position : mesh.positions) {
            mesh.skin.joints.push_back(position.y > 0 ? 1 : 0);
            mesh.skin.weights.push_back(1);
        }
        Scene scene;
        test::addObject(scene, mesh);
        const Id lower = scene.add(Node{.name = "lower", .transform = {.translation = {0, -1, 0}}});
        const Id upper = scene.add(Node{.name = "upper", .parent = lower, .transform = {.translation = {0, 1, 0}}});
        scene.nodes.at(limbObject).skin =
            scene.add(Skin{{lower, upper}, {glm::translate(dmat4(1), {0, 1, 0}), dmat4(1)}});
        const float half = std::sqrt(0.5F);
        Channel bend{upper, AnimatedProperty::Rotation, Interpolation::Linear, {0, 2}, {0, 0, 0, 1, 0, 0, half, half}};
        Channel lean = bend;
        lean.node = lower;
        const Channel slide{lower, AnimatedProperty::Translation, Interpolation::Linear, {0, 2}, {0, -1, 0, 1, 0, 2}};
        scene.clips.push_back(std::make_shared<Clip>(Clip{"Bend", 2, {bend, lean, slide}}));
        return scene;
    }

    static std::vector<dvec3> midClip(const Scene& scene, Id object) {
        return worldPositions(scene, poseAt(scene, {"Bend", 1.3}), object);
    }

    static double largestGap(const std::vector<dvec3>& first, const std::vector<dvec3>& second, dvec3 offset = {}) {
        double gap = 0;
        for (size_t index = 0; index < first.size(); ++index) {
            gap = std::max(gap, glm::distance(first[index] + offset, second.at(index)));
        }
        return gap;
    }

    static Id addBox(Scene& scene, vec3 halfSize, dvec3 at) {
        return test::addObject(scene, test::boxMesh(halfSize), {0, 1, 0}, {.translation = at});
    }

    template <class T>
    static T oneOf(QRandomGenerator& random, const std::vector<T>& choices) {
        return choices.at(random.bounded(int(choices.size())));
    }

    static void reshapeAtRandom(Scene& scene, Id node, QRandomGenerator& random) {
        if (const Prop* recipe = propOf(scene, node)) {
            Prop prop = *recipe;
            for (vec4& point : prop.points) {
                point = oneOf<vec4>(random, {point, vec4(0), prop.points.front(), vec4(1e30F), vec4(NAN), -point});
            }
            prop.points.resize(random.bounded(int(prop.points.size()) + 1));
            prop.params.set("prop.text", QString()).set("prop.font", QString("No such font"));
            prop.params.set(oneOf<QString>(random, {"prop.width", "prop.height", "prop.radius", "prop.depth"}), 0.0);
            rebuildProp(scene, scene.nodes.at(node).mesh, prop);
        }
    }

    static void editAtRandom(Scene& scene, QRandomGenerator& random) {
        std::vector<Id> all{scene.nodes.empty() ? addProp(scene, defaultProp("box")) : scene.nodes.begin()->first};
        for (const auto& [id, node] : scene.nodes) {
            all.push_back(id);
        }
        const std::vector<Id> some{oneOf(random, all), oneOf(random, all)};
        const auto number = [&] { return oneOf<double>(random, {0, -1, 1, 0.5, 2, -0.3, 1.5, 1e9}); };
        const dvec3 vector{number(), number(), number()};
        const Pose pose = poseAt(scene);
        const std::vector<std::function<void()>> edits{
            [&] { groupNodes(scene, some); },
            [&] { ungroupNodes(scene, some); },
            [&] { reparentNodes(scene, {some[0]}, some[1]); },
            [&] { reparentNodes(scene, some, noId); },
            [&] { duplicateNodes(scene, scene.nodes.size() < 40 ? some : std::vector<Id>()); },
            [&] { makeSingleUser(scene, some); },
            [&] { deleteNodes(scene, some); },
            [&] { mergeScene(scene, limb(), "Limb"); },
            [&] { addProp(scene, defaultProp(propKinds().at(random.bounded(propKinds().size())))); },
            [&] { reshapeAtRandom(scene, all.back(), random); },
            [&] { placeNode(scene, some[0], {vector, rotationOf(vector * 50.0), {number(), number(), number()}}); },
            [&] { moveNodes(scene, pose, some, vector); },
            [&] { turnNodes(scene, pose, some, vector, {0, 1, 0}, 40); },
            [&] { scaleNodes(scene, pose, some, dvec3(0), dmat3(1), vector); },
            [&] { dropOntoSurface(scene, {some[0]}); },
            [&] { scene.nodes.at(some[0]).transform.scale.y = 0; },
            [&] { scene.materials.erase("Material"); },
        };
        oneOf(random, edits)();
    }

    static bool hasLeftovers(const Scene& scene) {
        std::set<Id> used;
        for (const auto& [id, node] : scene.nodes) {
            used.insert({node.mesh, node.skin});
        }
        const auto isUnused = [&](const auto& entry) { return !used.contains(entry.first); };
        const auto isStray = [&](const Channel& channel) { return !scene.nodes.contains(channel.node); };
        return std::ranges::any_of(scene.meshes, isUnused) || std::ranges::any_of(scene.skins, isUnused) ||
               std::ranges::any_of(scene.clips,
                                   [&](const ClipRef& clip) { return std::ranges::any_of(clip->channels, isStray); });
    }

private slots:
    void reparentingKeepsThePlaceThroughoutAClip() {
        for (const dvec3 scale : {dvec3(2), dvec3(-1, 1, 1), dvec3(3, -3, 3)}) {
            Scene scene = limb();
            const std::vector<dvec3> before = midClip(scene, limbObject);
            const Id parent = scene.add(Node{.transform = {{1, 2, 3}, rotationOf({20, 50, -70}), scale}});
            reparentNodes(scene, {limbRoot}, parent);
            QCOMPARE(scene.nodes.at(limbRoot).parent, parent);
            VERIFY_NEAR(largestGap(before, midClip(scene, limbObject)), 0, 1e-5);
        }
    }

    void aStretchedParentDoesNotShear() {
        Scene scene;
        const Id box = addBox(scene, vec3(1), {1, 0, 0});
        const Id parent = scene.add(Node{.transform = {{1, 2, 3}, rotationOf({20, 50, -70}), {1, 4, 0.5}}});
        const std::vector<dvec3> before = midClip(scene, box);
        reparentNodes(scene, {box}, parent);
        VERIFY_NEAR(largestGap(before, midClip(scene, box)), 0, 1e-9);
        VERIFY_CONTAINS(test::errorOf([&] { reparentNodes(scene, {parent}, box); }), "inside itself");
        reparentNodes(scene, {box}, noId);
        QCOMPARE(scene.nodes.size(), size_t(2));
        VERIFY_NEAR(largestGap(before, midClip(scene, box)), 0, 1e-9);
    }

    void groupsComeAndGo() {
        Scene scene;
        const std::vector<Id> boxes{addBox(scene, vec3(1), {2, 3, 0}), addBox(scene, vec3(1), {6, 3, 0})};
        const Id group = groupNodes(scene, boxes);
        QVERIFY(scene.nodes.at(group).transform.translation == dvec3(4, 2, 0));
        turnNodes(scene, poseAt(scene), {group, boxes[0]}, {4, 2, 0}, {0, 1, 0}, 90);
        QVERIFY(ungroupNodes(scene, {group}) == boxes);
        QVERIFY(!scene.nodes.contains(group));
        VERIFY_NEAR(glm::distance(scene.nodes.at(boxes[0]).transform.translation, dvec3(4, 3, 2)), 0, 1e-12);
    }

    void aDuplicateSharesItsMeshAndMovesByItself() {
        Scene scene = limb();
        const std::vector<dvec3> before = midClip(scene, limbObject);
        const Id copy = duplicateNodes(scene, {limbObject}).at(0);
        QCOMPARE(scene.meshes.size(), size_t(1));
        moveNodes(scene, poseAt(scene), {copy}, {5, 0, 0});
        VERIFY_NEAR(largestGap(before, midClip(scene, limbObject)), 0, 1e-6);
        VERIFY_NEAR(largestGap(before, midClip(scene, copy), {5, 0, 0}), 0, 1e-5);
        placeNode(scene, copy, {.translation = {0, 7, 0}});
        VERIFY_NEAR(largestGap(before, midClip(scene, copy), {0, 7, 0}), 0, 1e-5);
        makeSingleUser(scene, {copy, limbObject});
        QCOMPARE(scene.meshes.size(), size_t(2));
    }

    void mergingKeepsBothLooks() {
        Scene scene = limb();
        Scene other = limb();
        other.materials.at("Material").set("material.tone", 0.2);
        const Id group = mergeScene(scene, other, "Other");
        const Id merged = objectsOf(scene).back();
        QCOMPARE(scene.nodes.at(merged).materials.at(0), "Material 2");
        QCOMPARE(materialOf(scene, scene.nodes.at(limbObject), 0).number("material.tone"),
                 Material().number("material.tone"));
        VERIFY_NEAR(largestGap(midClip(other, limbObject), midClip(scene, merged)), 0, 1e-6);
        deleteNodes(scene, {group});
        QVERIFY(!hasLeftovers(scene));
        QVERIFY(*scene.clips.at(0) == *other.clips.at(0));
    }

    void aZeroScaleCanBeTakenBack() {
        Scene scene = limb();
        const std::vector<dvec3> before = midClip(scene, limbObject);
        placeNode(scene, limbRoot, {.scale = dvec3(0)});
        placeNode(scene, limbRoot, {.translation = {0, -1, 0}});
        VERIFY_NEAR(largestGap(before, midClip(scene, limbObject)), 0, 1e-5);
    }

    void thingsComeToRest() {
        Scene scene;
        const Id post = addBox(scene, {0.01F, 1, 0.01F}, {0.3, 4, 0.1});
        const Id plate = addBox(scene, {2, 0.1F, 2}, {0, 9, 0});
        dropOntoSurface(scene, {plate, post});
        VERIFY_NEAR(scene.nodes.at(post).transform.translation.y, 1, 1e-5);
        VERIFY_NEAR(scene.nodes.at(plate).transform.translation.y, 2.1, 1e-5);
        const Id sunk = addBox(scene, vec3(0.5F), {1, 2.4, 1});
        dropOntoSurface(scene, {sunk});
        VERIFY_NEAR(scene.nodes.at(sunk).transform.translation.y, 2.7, 1e-5);
    }

    void anglesSurviveTheRoundTrip() {
        for (const dvec3 angles : {dvec3(10, 170, -120), dvec3(90, 30, 0), dvec3(-90, -100, 0)}) {
            VERIFY_NEAR(glm::distance(anglesOf(rotationOf(angles)), angles), 0, 1e-5);
        }
    }

    void aGlideTakesTheShortWayAndEases() {
        const Camera from{.yaw = 170};
        const Camera to{.target = {4, 0, 0}, .distance = 1, .yaw = -170};
        QVERIFY(glide(from, to, 0) == from && glide(from, to, 1) == to);
        VERIFY_NEAR(glide(from, to, 0.5).yaw, 180, 1e-9);
        VERIFY_NEAR(glm::distance(glide(from, to, 0.01).eye(), from.eye()), 0, 1e-3);
        VERIFY_NEAR(glm::distance(glide(from, to, 0.99).eye(), to.eye()), 0, 1e-3);
    }

    void randomEditsLeaveASoundSceneAndUndo() {
        for (quint32 seed = 1; seed <= 6; ++seed) {
            QRandomGenerator random(seed);
            Document document;
            document.reset(limb());
            const Scene start = document.scene();
            for (int step = 0; step < 120; ++step) {
                test::errorOf([&] { document.edit("Edit", [&](Scene& scene) { editAtRandom(scene, random); }); });
                const QString fault = test::errorOf([&] { checkScene(document.scene()); });
                QVERIFY2(fault.isEmpty() && !hasLeftovers(document.scene()),
                         qPrintable(QString("seed %1, step %2: ").arg(seed).arg(step) + fault));
            }
            QVERIFY(document.history().count() > 50);
            document.history().setIndex(0);
            QVERIFY(document.scene() == start);
        }
    }
};

BURIN_TEST(EditingTest)
#include "editing_test.moc"
