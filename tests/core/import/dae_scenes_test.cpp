#include "core/scene/fittings.h"
#include "core/scene/pose.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

using namespace burin;
using namespace burin::test;

class DaeScenesTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    static QByteArray source(const QByteArray& id, const QByteArray& numbers, int stride = 1) {
        const qsizetype count = numbers.count(' ') + 1;
        return "<source id='" + id + "'><float_array id='" + id + "s' count='" + QByteArray::number(count) + "'>" +
               numbers + "</float_array><technique_common><accessor source='#" + id + "s' count='" +
               QByteArray::number(count / stride) + "' stride='" + QByteArray::number(stride) +
               "'><param name='X' type='float'/>" +
               (stride == 3 ? "<param name='Y' type='float'/><param name='Z' type='float'/>" : "") +
               "</accessor></technique_common></source>";
    }

    static QByteArray animation(const QByteArray& id, const QByteArray& times, const QByteArray& values,
                                const QByteArray& target) {
        return "<animation id='" + id + "'>" + source(id + "t", times) + source(id + "v", values) + "<sampler id='" +
               id + "k'><input semantic='INPUT' source='#" + id + "t'/><input semantic='OUTPUT' source='#" + id +
               "v'/></sampler><channel source='#" + id + "k' target='" + target + "'/></animation>";
    }

    static QByteArray geometry(const QByteArray& id, const QByteArray& points, const QByteArray& faces = {}) {
        return "<library_geometries><geometry id='" + id + "'><mesh>" + source(id + "p", points, 3) + "<vertices id='" +
               id + "v'><input semantic='POSITION' source='#" + id + "p'/></vertices>" + faces +
               "</mesh></geometry></library_geometries>";
    }

private slots:
    void shapeKeysArriveWithTheirValuesAndKeys() {
        const QByteArray libraries =
            geometry("Up", "0 0 0 100 0 0 100 40 100 0 0 100") +
            "<library_controllers><controller id='m'><morph source='#square'><source id='t'><IDREF_array count='1'>Up"
            "</IDREF_array></source>" +
            source("w", "0.25") +
            "<targets><input semantic='MORPH_TARGET' source='#t'/><input semantic='MORPH_WEIGHT' "
            "source='#w'/></targets>"
            "</morph></controller></library_controllers><library_animations>" +
            animation("grow", "0 2", "0 1", "w(0)") + "</library_animations>";
        for (const QByteArray instance : {"<instance_geometry url='#square'/>", "<instance_controller url='#m'/>"}) {
            const Scene scene =
                m_folder.import("a.dae", daeSample("<node id='n'>" + instance + "</node>", {}, libraries));
            QCOMPARE(boundsOfScene(scene).max, dvec3(100, 10, 100));
            QCOMPARE(shownBounds(scene, poseAt(scene, {scene.clips.at(0)->name, 1})).max.y, 20.0);
        }
    }

    void anIndexThatIsNoNumberIsRefused() {
        VERIFY_CONTAINS(m_folder.errorFor("a.dae", daeSample({}).replace("0 1 2 3", "0 nan 2 3")), "no whole number");
    }

    void holesStayOpen() {
        const QByteArray wall =
            geometry("g", "0 0 0 10 0 0 10 10 0 0 10 0 1 1 0 3 1 0 3 3 0 1 3 0 5 5 0 5 8 0 8 8 0 8 5 0",
                     "<polygons count='1'><input semantic='VERTEX' source='#gv' offset='0'/><ph><p>0 1 2 3</p><h>4 5 6 "
                     "7</h><h>8 9 10 11</h></ph></polygons>");
        const Scene scene = m_folder.import("a.dae", daeSample("<node><instance_geometry url='#g'/></node>", {}, wall));
        VERIFY_NEAR(surfaceArea(firstMesh(scene)), 100 - 4 - 9, 1e-4);
    }

    void blanksMayStandAroundAColour() {
        const Scene scene = m_folder.import(
            "a.dae",
            daeSample(
                "<node><instance_geometry url='#square'><bind_material><technique_common><instance_material "
                "symbol='m' target='#m'/></technique_common></bind_material></instance_geometry></node>",
                {},
                "<library_effects><effect id='e'><profile_COMMON><technique><phong><diffuse><color>\n  0.5 0.25 0 1 \n"
                "</color></diffuse><specular><color>1 1 1 1</color></specular><shininess><float> 510 "
                "</float></shininess></phong></technique></profile_COMMON></effect>"
                "</library_effects><library_materials><material id='m'><instance_effect "
                "url='#e'/></material></library_materials>")
                .replace("<polylist ", "<polylist material='m' "));
        QCOMPARE(scene.meshes.begin()->second.surfaces.at(0).baseColor, vec4(0.5F, 0.25F, 0, 1));
        VERIFY_NEAR(scene.meshes.begin()->second.surfaces.at(0).roughness, 0.25, 1e-4);
    }

    void animationsWithoutClipsPlayTogether() {
        const auto node = [](const QByteArray& id) -> QByteArray {
            return "<node id='" + id +
                   "'><translate sid='move'>0 0 0</translate><instance_geometry url='#square'/></node>";
        };
        const Scene scene = m_folder.import(
            "a.dae", daeSample(node("one") + node("two"), {},
                               "<library_animations>" + animation("i", "0 1", "0 7", "one/move.X") +
                                   animation("j", "0 2", "0 8", "one/move.Y") +
                                   animation("l", "0 3", "0 9", "two/move.Z") + "</library_animations>"));
        QCOMPARE(scene.clips.size(), 1U);
        QCOMPARE(shownBounds(scene, poseAt(scene, {scene.clips[0]->name, 3})).max, dvec3(107, 8, 109));
    }

    void camerasAndLightsArrive() {
        const Scene scene = m_folder.import(
            "a.dae",
            daeSample(
                "<node id='n'><instance_camera url='#c'/><instance_light url='#l'/><instance_geometry "
                "url='#square'/></node>",
                "<unit meter='0.01'/>",
                "<library_cameras><camera id='c'><optics><technique_common><perspective><xfov>90</xfov><aspect_ratio>2"
                "</aspect_ratio><znear>10</znear><zfar>500</zfar></perspective></technique_common></optics></camera></"
                "library_cameras>"
                "<library_lights><light id='l'><technique_common><directional><color>1 1 "
                "1</color></directional></technique_common></light></library_lights>"));
        const Node& node = scene.nodes.at(objectsOf(scene).at(0));
        VERIFY_NEAR(lensOf(node).value_or(Lens()).halfHeight, 0.5, 1e-9);
        VERIFY_NEAR(lensOf(node).value_or(Lens()).clip.y, 5, 1e-9);
        QCOMPARE(lampOf(node).value_or(Lamp()).kind, Lamp::Kind::Directional);
    }
};

BURIN_TEST(DaeScenesTest)
#include "dae_scenes_test.moc"
