#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class FbxDaeTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private slots:
    void fbxUnitAndAxesGoIntoTheRoot() {
        const Scene scene = m_folder.import("sail.fbx", fbxSample(R"(P: "UpAxis", "int", "Integer", "",2
P: "FrontAxis", "int", "Integer", "",1
P: "FrontAxisSign", "int", "Integer", "",-1
P: "UnitScaleFactor", "double", "Number", "",2.54)"));
        VERIFY_NEAR(glm::distance(boundsOfScene(scene).min, dvec3(0, 0, -2.54)), 0, 1e-6);
        VERIFY_NEAR(glm::distance(boundsOfScene(scene).max, dvec3(2.54, 2.54, 0)), 0, 1e-6);
        QCOMPARE(firstMesh(scene).positions[2], vec3(0, 0, 100));
    }

    void fbxPivotsFoldIntoTheirNode() {
        const Scene scene =
            m_folder.import("sail.fbx", fbxSample({}, R"(P: "RotationPivot", "Vector3D", "Vector", "",100,0,0
P: "Lcl Rotation", "Lcl Rotation", "", "A",0,0,180)"));
        QCOMPARE(scene.nodes.size(), 2U);
        QCOMPARE(scene.nodes.rbegin()->second.name, "Sail");
        VERIFY_NEAR(glm::distance(boundsOfScene(scene).min, dvec3(1, -1, 0)), 0, 1e-6);
    }

    void oldFbxGetsAdvice() {
        VERIFY_CONTAINS(m_folder.errorFor("old.fbx", fbxSample({}, {}, 6100)), "FBX 2011 or newer");
    }

    void fbxArraysAreCheckedBeforeTheyAreUnpacked() {
        const QByteArray header = QByteArray("Kaydara FBX Binary  \0\x1A\0", 23) + bytesOf<uint32_t>({7400});
        const QByteArray record = bytesOf<uint32_t>({58, 1, 17}) + "\1Vd" + bytesOf<uint32_t>({200'000'000, 1, 4, 0});
        VERIFY_CONTAINS(m_folder.errorFor("vast.fbx", header + record), "more data than it holds");
    }

    void daeKeepsNamesUnitsAndInstances() {
        const Scene scene = m_folder.import(
            "walls.dae",
            daeSample("<node id='n1' name='Süd &amp; Ost'><instance_geometry url='#square'/></node>"
                      "<node id='n2'><translate>100 0 0</translate><instance_geometry url='#square'/></node>",
                      "<unit meter='0.01'/><up_axis>Z_UP</up_axis>"));
        QCOMPARE(scene.meshes.size(), 1U);
        QCOMPARE(scene.nodes.at(objectsOf(scene)[0]).name, "Süd & Ost");
        VERIFY_NEAR(glm::distance(boundsOfScene(scene).max, dvec3(2, 1, 0)), 0, 1e-6);
    }

    void shearSurvives() {
        const Scene scene = m_folder.import(
            "lean.dae",
            daeSample(
                "<node><matrix>1 0 2 0 0 1 0 0 0 0 -1 0 0 0 0 1</matrix><instance_geometry url='#square'/></node>"));
        VERIFY_NEAR(glm::distance(boundsOfScene(scene).size(), dvec3(300, 0, 100)), 0, 1e-4);
    }

    void daeClipsCountFromTheirOwnStart() {
        const auto source = [](const QByteArray& id, const QByteArray& numbers) -> QByteArray {
            return "<source id='" + id + "'><float_array id='" + id + "s' count='4'>" + numbers +
                   "</float_array><technique_common><accessor source='#" + id +
                   "s' count='4' stride='1'><param name='X' type='float'/></accessor></technique_common></source>";
        };
        const Scene scene = m_folder.import(
            "slide.dae",
            daeSample(
                "<node id='n'><translate sid='move'>0 0 0</translate><instance_geometry url='#square'/></node>", {},
                "<library_animations><animation id='all'>" + source("t", "0 4 6 9") + source("x", "0 10 20 30") +
                    "<sampler id='k'><input semantic='INPUT' source='#t'/><input semantic='OUTPUT' "
                    "source='#x'/></sampler>"
                    "<channel source='#k' target='n/move.X'/></animation></library_animations><library_animation_clips>"
                    "<animation_clip name='Slide' start='4' end='6'><instance_animation url='#all'/></animation_clip>"
                    "</library_animation_clips>"));
        QCOMPARE(scene.clips.size(), 1U);
        QCOMPARE(scene.clips[0]->name, "Slide");
        QCOMPARE(scene.clips[0]->seconds, 2.0);
        QCOMPARE(sampleChannel(scene.clips[0]->channels[0], 1)[0], 15.0);
    }

    void aDaeLosesOnlyItsBadFaces() {
        const QByteArray input = "<input semantic='VERTEX' source='#v' offset='0'/>";
        for (const QByteArray& faces :
             QByteArrayList{"<triangles count='2'>" + input + "<p>0 1 4 0 1 2</p></triangles>",
                            "<polylist count='2'>" + input + "<vcount>4 3</vcount><p>0 1 2 99 0 1 2</p></polylist>",
                            "<polygons count='2'>" + input + "<p>0 1 2</p><p>7 1 2 3</p></polygons>"}) {
            const Scene scene = m_folder.import(
                "torn.dae",
                daeSample("<node><instance_geometry url='#square'/></node>").replace("</mesh>", faces + "</mesh>"));
            VERIFY_NEAR(surfaceArea(firstMesh(scene)), 15'000, 1e-3);
            VERIFY_CONTAINS(m_folder.warnings.join(' '), "dropped 1 bad face.");
        }
    }

    void aStrayByteSparesTheOtherLetters() {
        const Scene scene = m_folder.import(
            "mixed.dae", daeSample("<node id='n' name='Grün \xE9 模型'><instance_geometry url='#square'/></node>"));
        QCOMPARE(scene.nodes.at(objectsOf(scene)[0]).name, "Grün é 模型");
    }

    void daeThatCannotEndIsRefused() {
        VERIFY_CONTAINS(
            m_folder.errorFor("loop.dae", daeSample("<node id='n'><node><instance_node url='#n'/></node></node>")),
            "its own ancestor");
        VERIFY_CONTAINS(m_folder.errorFor("deep.dae", daeSample(QByteArray("<node>").repeated(5000) +
                                                                QByteArray("</node>").repeated(5000))),
                        "1,000 levels");
        VERIFY_CONTAINS(m_folder.errorFor("vast.dae", daeSample({}).replace("count='12'", "count='2000000000'")),
                        "more data than it holds");
        VERIFY_CONTAINS(m_folder.errorFor("bare.dae", daeSample("<node/>")), "no triangles");
    }
};

BURIN_TEST(FbxDaeTest)
#include "fbx_dae_test.moc"
