#include "core/scene/fittings.h"
#include "core/scene/pose.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <bit>

using namespace burin;
using namespace burin::test;

/// The sample's model 2 shows geometry 1, whose first point is (100, 0, 0). Its unit here is the metre.
class FbxPosesTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;
    QByteArray m_program;

    static QByteArray property(const QByteArray& name, const QByteArray& value) {
        return "P: \"" + name + "\", \"\", \"\", \"\"," + value + '\n';
    }

    static QByteArray object(const QByteArray& type, int id, const QByteArray& subtype, const QByteArray& properties,
                             const QByteArray& more = {}) {
        const QByteArray number = QByteArray::number(id);
        return type + ": " + number + ", \"X::N" + number + "\", \"" + subtype + "\" {\nProperties70: {\n" +
               properties + "}\n" + more + "}\n";
    }

    static QByteArray array(const QByteArray& name, const QByteArray& numbers) {
        return name + ": *1 {\n a: " + numbers + "\n}\n";
    }

    /// The links are written as "member,owner" or "member,owner,property".
    Scene load(const QByteArray& properties, const QByteArray& objects = {}, const QByteArrayList& links = {}) {
        QByteArray text = fbxSample(property("UnitScaleFactor", "100"), properties);
        text.replace(" FBXVersion:", "SceneInfo: {\nProperties70: {\n" +
                                         property("Original|ApplicationName", '"' + m_program + '"') +
                                         "}\n}\n FBXVersion:");
        QByteArray connections;
        for (const QByteArray& link : links) {
            const QByteArrayList parts = link.split(',');
            connections += parts.size() == 2 ? QByteArray("C: \"OO\"," + link + '\n')
                                             : "C: \"OP\"," + parts[0] + ',' + parts[1] + ",\"" + parts[2] + "\"\n";
            text.replace(link.startsWith("2,") ? "C: \"OO\",2,0" : "no such text", "");
        }
        text.replace("Objects: {\n", "Objects: {\n" + objects)
            .replace("Connections: {\n", "Connections: {\n" + connections);
        return m_folder.import("a.fbx", text);
    }

    /// The take N10, a second long, with curve node 12 and its curve 13 from 0 to `end`.
    static QByteArray take(const QByteArray& end, uint32_t flags, float slope = 0) {
        return object("AnimationStack", 10, "", property("LocalStop", "46186158000")) +
               object("AnimationLayer", 11, "", "") + object("AnimationCurveNode", 12, "", "") +
               object("AnimationCurve", 13, "", "",
                      array("KeyTime", "0,46186158000") + array("KeyValueFloat", "0," + end) +
                          array("KeyAttrFlags", QByteArray::number(flags)) + array("KeyAttrRefCount", "2") +
                          array("KeyAttrDataFloat", QByteArray::number(std::bit_cast<int32_t>(slope)) + ",0,0,0"));
    }

    static double missBy(const Scene& scene, dvec3 wanted, double seconds = -1) {
        const Pose pose = poseAt(scene, seconds < 0 ? Moment() : Moment{"N10", seconds});
        return glm::distance(worldPositions(scene, pose, objectsOf(scene).at(0)).at(0), wanted);
    }

private slots:
    void anAnimatedNodeGetsItsPreRotationOnce() {
        const Scene scene = load(property("PreRotation", "0,0,90"), take("90", 4),
                                 {"11,10", "12,11", "13,12,d|Z", "12,2,Lcl Rotation"});
        VERIFY_NEAR(missBy(scene, {0, 100, 0}), 0, 1e-4);
        VERIFY_NEAR(missBy(scene, {0, 100, 0}, 0), 0, 1e-4);
        VERIFY_NEAR(missBy(scene, {-100, 0, 0}, 1), 0, 1e-4);
    }

    void rotationOrderCountsWhereItIsActive() {
        const QByteArray turned = property("Lcl Rotation", "90,0,90") + property("RotationOrder", "5");
        VERIFY_NEAR(missBy(load(turned), {0, 0, 100}), 0, 1e-4);
        VERIFY_NEAR(missBy(load(turned + property("RotationActive", "0")), {0, 100, 0}), 0, 1e-4);
    }

    void offsetsAndPivotsCount() {
        const Scene scene = load(property("Lcl Scaling", "2,2,2") + property("ScalingPivot", "50,0,0") +
                                 property("ScalingOffset", "0,1,0") + property("RotationOffset", "0,0,3"));
        VERIFY_NEAR(missBy(scene, {150, 1, 3}), 0, 1e-4);
    }

    void childrenDoNotInheritAGeometricTransform() {
        const Scene scene = load(property("GeometricTranslation", "0,5,0"), object("Model", 3, "Null", ""), {"3,2"});
        VERIFY_NEAR(missBy(scene, {100, 5, 0}), 0, 1e-4);
        QCOMPARE(scene.nodes.rbegin()->second.name, "N3");
        QCOMPARE(poseAt(scene).worldFromNode.rbegin()->second, dmat4(1));
    }

    void scaleIsInheritedInThreeWays() {
        const auto under = [&](const QByteArray& type) {
            return load(property("InheritType", type) + property("Lcl Rotation", "0,0,90") +
                            property("Lcl Translation", "1,0,0"),
                        object("Model", 3, "Null", property("Lcl Scaling", "2,3,1")), {"3,0", "2,3"});
        };
        VERIFY_NEAR(missBy(under("0"), {2, 200, 0}), 0, 1e-4);
        VERIFY_NEAR(missBy(under("1"), {2, 300, 0}), 0, 1e-4);
        VERIFY_NEAR(missBy(under("2"), {2, 100, 0}), 0, 1e-4);
    }

    void keysStepAndEase() {
        const auto moved = [&](uint32_t flags, float slope) {
            return load({}, take("16", flags, slope), {"11,10", "12,11", "13,12,d|Y", "12,2,Lcl Translation"});
        };
        VERIFY_NEAR(missBy(moved(0x2, 0), {100, 0, 0}, 0.99), 0, 1e-4);
        VERIFY_NEAR(missBy(moved(0x2, 0), {100, 16, 0}, 1), 0, 1e-4);
        VERIFY_NEAR(missBy(moved(0x408, 0), {100, 2.5, 0}, 0.25), 0, 1e-3);
        VERIFY_NEAR(missBy(moved(0x408, 8), {100, 9, 0}, 0.5), 0, 1e-3);
    }

    void aShapeKeyHasItsValueAndPassesThroughItsShapes() {
        const auto shape = [](int id, const QByteArray& offset) {
            return object("Geometry", id, "Shape", "", array("Indexes", "0") + array("Vertices", offset));
        };
        const Scene scene =
            load({},
                 take("100", 4) + object("Deformer", 4, "BlendShape", "") + shape(6, "0,8,0") + shape(7, "0,0,4") +
                     object("Deformer", 5, "BlendShapeChannel", property("DeformPercent", "25"),
                            array("FullWeights", "50,100")),
                 {"4,1", "5,4", "6,5", "7,5", "11,10", "12,11", "13,12,d|DeformPercent", "12,5,DeformPercent"});
        VERIFY_NEAR(missBy(scene, {100, 4, 0}), 0, 1e-4);
        VERIFY_NEAR(missBy(scene, {100, 4, 2}, 0.75), 0, 1e-4);
    }

    void aSkinnedMeshFollowsItsBonesAndNotItsOwnNode() {
        const Scene scene = load(property("Lcl Translation", "7,7,7") + property("GeometricScaling", "2,2,2"),
                                 object("Model", 3, "LimbNode", property("Lcl Translation", "0,1,0")) +
                                     object("Deformer", 4, "Skin", "") +
                                     object("Deformer", 5, "Cluster", "",
                                            array("Indexes", "0,1,2") + array("Weights", "1,1,1") +
                                                array("Transform", "1,0,0,0,0,1,0,0,0,0,1,0,0,0,5,1")),
                                 {"3,0", "4,1", "5,4", "3,5"});
        VERIFY_NEAR(missBy(scene, {200, 1, 5}), 0, 1e-4);
    }

    void inMayaEachInstanceOfASkinMovesWithItsOwnNodeToo() {
        const QByteArray same = "1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1";
        m_program = "Maya";
        const Scene scene = load(property("Lcl Translation", "0,0,7"),
                                 object("Model", 3, "LimbNode", property("Lcl Translation", "0,1,0")) +
                                     object("Deformer", 4, "Skin", "") + object("Model", 6, "Mesh", "") +
                                     object("Deformer", 5, "Cluster", "",
                                            array("Indexes", "0,1,2") + array("Weights", "1,1,1") +
                                                array("Transform", same) + array("TransformLink", same)),
                                 {"2,0", "3,0", "4,1", "5,4", "3,5", "6,0", "1,6"});
        m_program.clear();
        VERIFY_NEAR(missBy(scene, {100, 1, 7}), 0, 1e-4);
        QCOMPARE(worldPositions(scene, poseAt(scene), objectsOf(scene).at(1)).at(0), dvec3(100, 1, 0));
    }

    void hiddenModelsAndCoarseLevelsOpenHidden() {
        QVERIFY(!load(property("Visibility", "0")).nodes.begin()->second.visible);
        const Scene scene = load(property("Visibility", "0"),
                                 object("Model", 3, "LodGroup", "") + object("NodeAttribute", 4, "LodGroup", "") +
                                     object("Model", 5, "Mesh", ""),
                                 {"3,0", "4,3", "2,3", "5,3", "1,5"});
        QVERIFY(isShown(scene, objectsOf(scene).at(0)) && !isShown(scene, objectsOf(scene).at(1)));
    }

    void aCameraLooksAlongXOrAtItsTarget() {
        const QByteArray camera = object("Model", 3, "Camera", "") +
                                  object("Model", 5, "Null", property("Lcl Translation", "0,0,9")) +
                                  object("NodeAttribute", 4, "Camera",
                                         property("ApertureMode", "3") + property("FocalLength", "25.4") +
                                             property("FilmWidth", "2") + property("FilmHeight", "1"));
        for (const bool aimed : {false, true}) {
            const Scene scene = load({}, camera, {"3,0", "4,3", "5,0", aimed ? "5,3,LookAtProperty" : "5,0"});
            const Node& node = scene.nodes.begin()->second;
            VERIFY_NEAR(lensOf(node).value_or(Lens()).halfHeight, 0.5, 1e-9);
            VERIFY_NEAR(
                glm::distance(node.transform.rotation * dvec3(0, 0, -1), aimed ? dvec3(0, 0, 1) : dvec3(1, 0, 0)), 0,
                1e-9);
        }
    }

    void materialsBringTheirMaps() {
        QImage flat(4, 4, QImage::Format_RGB32);
        flat.fill(qRgb(128, 128, 255));
        const Scene scene = m_folder.import(
            "a.fbx",
            fbxSample({})
                .replace("Vertices:", "LayerElementUV: 0 {\nMappingInformationType: \"ByVertice\"\n" +
                                          array("UV", "0,0,1,0,0,1") + "}\nVertices:")
                .replace("Objects: {\n",
                         "Objects: {\n" +
                             object("Material", 3, "",
                                    property("SpecularColor", "1,1,1") + property("ShininessExponent", "510") +
                                        property("Opacity", "0.25")) +
                             object("Texture", 4, "", property("Scaling", "3,1,1")) +
                             object("Video", 5, "", "",
                                    "Filename: \"n.png\"\nContent: ,\n\"" + encodePng(flat).toBase64() + "\"\n"))
                .replace("Connections: {\n", "Connections: {\nC: \"OO\",3,2\nC: \"OP\",4,3,\"Bump\"\nC: \"OO\",5,4\n"));
        const Surface& surface = scene.meshes.begin()->second.surfaces.at(0);
        QVERIFY(surface.normalMap && surface.isGlass());
        QCOMPARE(surface.normalMap.mapping.pictureFromUv[0].x, 3.0F);
        VERIFY_NEAR(surface.roughness, 0.25, 1e-4);
    }
};

BURIN_TEST(FbxPosesTest)
#include "fbx_poses_test.moc"
