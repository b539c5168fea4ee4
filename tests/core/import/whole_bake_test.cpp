#include "core/export/mesh/glb_writer.h"
#include "core/files/scene_codec.h"
#include "core/scene/carried_json.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QtEndian>

using namespace burin;
using namespace burin::test;

class WholeBakeTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    static QByteArray picture(QRgb color) {
        QImage pixels(2, 2, QImage::Format_RGB32);
        pixels.fill(color);
        return encodePng(pixels);
    }

    static QJsonObject json(const QByteArray& text) { return QJsonDocument::fromJson(text).object(); }
    static QJsonObject jsonOfGlb(const QByteArray& glb) {
        return json(glb.mid(20, qFromLittleEndian<qint32>(glb.constData() + 12)));
    }

    static GltfSample gameAsset() {
        GltfSample sample;
        sample.setAttribute("TEXCOORD_0", sample.addFloats({0, 0, 1, 0, 0, 1, 1, 1}, 2));
        sample.setAttribute("TEXCOORD_1", sample.addFloats({5, 5, 5, 5, 5, 5, 5, 5}, 2));
        sample.setAttribute("COLOR_0", sample.addFloats({1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0}, 3));
        sample.setAttribute("_HEAT", sample.addFloats({7, 7, 7, 7}, 1));
        sample.add("images", {{"bufferView", sample.addView(picture(qRgb(1, 2, 3)))}});
        sample.add("textures", {{"source", 0}, {"sampler", sample.add("samplers", {{"wrapT", 33071}})}});
        sample.set(
            "meshes/0/primitives/0/material",
            sample.add("materials",
                       json(R"({"name": "M", "extras": {"id": 4}, "occlusionTexture": {"index": 0, "texCoord": 1},
                       "extensions": {"KHR_materials_clearcoat": {"clearcoatTexture": {"index": 0}}}})")));
        sample.set("asset/copyright", "Ann");
        sample.set("meshes/0/extras/kind", "crate");
        sample.set("meshes/0/primitives/0/extras/slot", 2);
        sample.set("nodes/0/extras/mass", 3);
        sample.set("nodes/0/camera",
                   sample.add("cameras", json(R"({"type": "perspective", "perspective": {"yfov": 1, "znear": 2}})")));
        sample.set("nodes/0/extensions/KHR_lights_punctual/light", 0);
        sample.set("nodes/0/extensions/KHR_node_visibility/visible", false);
        sample.set("extensions/KHR_lights_punctual/lights", QJsonArray{json(R"({"type": "point", "intensity": 9})")});
        return sample;
    }

private slots:
    void allThatBurinDoesNotChangeSurvivesASavedSceneAndTwoBakes() {
        Warnings warnings;
        Scene scene = m_folder.import("a.gltf", gameAsset().text());
        for (int bake = 0; bake < 2; ++bake) {
            const QByteArray glb =
                encodeGlb(decodeScene(encodeScene(scene, SceneEncoding::File, {}), {}, {}, warnings), {});
            const QJsonValue file = jsonOfGlb(glb);
            QCOMPARE(file["asset"]["copyright"], "Ann");
            QCOMPARE(file["nodes"][0]["extras"]["mass"], 3);
            QCOMPARE(file["nodes"][0]["extensions"]["KHR_node_visibility"]["visible"], false);
            QCOMPARE(file["meshes"][0]["extras"]["kind"], "crate");
            QCOMPARE(file["meshes"][0]["primitives"][0]["extras"]["slot"], 2);
            QCOMPARE(file["cameras"][file["nodes"][0]["camera"].toInt(-1)]["perspective"]["znear"], 2);
            QCOMPARE(file["extensions"]["KHR_lights_punctual"]["lights"][0]["intensity"], 9);
            QCOMPARE(file["materials"][0]["extras"]["id"], 4);
            QCOMPARE(file["materials"][0]["occlusionTexture"]["texCoord"], 2);
            QCOMPARE(file["materials"][0]["extensions"]["KHR_materials_clearcoat"]["clearcoatTexture"]["index"], 0);
            QCOMPARE(file["samplers"][0]["wrapT"], 33071);
            QCOMPARE(file["images"].toArray().size(), 1);
            QCOMPARE(file["extensionsUsed"].toArray().size(), 3);
            QVERIFY(glb.contains(picture(qRgb(1, 2, 3))));

            scene = m_folder.import("b.glb", glb);
            const Surface& surface = scene.meshes.begin()->second.surfaces.at(0);
            QCOMPARE(uvsOfSet(firstMesh(scene), surface.occlusionMap.mapping.uvSet).at(0), vec2(5));
            QCOMPARE(surface.tintSet, 1U);
            QCOMPARE(colorsOfSet(firstMesh(scene), 1).at(0), vec4(1, 0, 0, 1));
            QVERIFY(colorsOfSet(firstMesh(scene), 2).empty() && findChannel(firstMesh(scene), "_HEAT") != nullptr);
        }
    }

    void theMapsOfOtherFormatsAreRepackedForGltf() {
        m_folder.write("color.png", picture(qRgb(10, 20, 30)));
        m_folder.write("gloss.png", picture(qRgb(55, 55, 55)));
        m_folder.write("mask.png", picture(qRgb(230, 230, 230)));
        m_folder.write("a.mtl",
                       "newmtl M\nmap_Kd -s 2 3 color.png\nmap_Ns gloss.png\nmap_d mask.png\nbump gloss.png\n");
        const Scene before =
            m_folder.import("a.obj", "mtllib a.mtl\nusemtl M\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
        const Scene after = m_folder.import("b.glb", encodeGlb(before, {}));
        const Surface& surface = after.meshes.begin()->second.surfaces.at(0);
        QCOMPARE(surface.texture->pixels().pixel(0, 0), qRgba(10, 20, 30, 230));
        QCOMPARE(surface.textureMapping, before.meshes.begin()->second.surfaces[0].textureMapping);
        QCOMPARE(qGreen(surface.roughnessMap.image->pixels().pixel(0, 0)), 200);
        QCOMPARE(surface.normalMap.image->pixels().pixel(0, 0), qRgb(128, 128, 255));
    }

    void whatCannotBeHandedOnIsNamed() {
        GltfSample sample;
        sample.set("extensionsUsed", QJsonArray{"VRMC_vrm", "KHR_mesh_quantization"});
        QCOMPARE(jsonOf(m_folder.import("a.gltf", sample.text()).carried).value("lost"), QJsonArray{"VRMC_vrm"});
    }
};

BURIN_TEST(WholeBakeTest)
#include "whole_bake_test.moc"
