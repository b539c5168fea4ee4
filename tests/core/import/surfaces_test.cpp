#include "core/files/scene_codec.h"
#include "core/image/relief_maps.h"
#include "tests/core/import/model_files.h"
#include "tests/support/same_scene.h"
#include "tests/support/test.h"

#include <QBuffer>

using namespace burin;
using namespace burin::test;

class SurfacesTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    static QImage plain(QColor color) {
        QImage pixels(8, 8, QImage::Format_RGBA8888);
        pixels.fill(color);
        return pixels;
    }

    static QImage hills() {
        QImage pixels(64, 64, QImage::Format_RGBA8888);
        for (int index = 0; index < 64 * 64; ++index) {
            const int row = index / 64;
            const int height = 128 + int(120 * std::sin(index % 64 * tau / 16) * std::sin(row * tau / 16));
            pixels.setPixel(index % 64, index / 64, qRgb(height, height, height));
        }
        return pixels;
    }

    static const Surface& surfaceIn(const Scene& scene) { return scene.meshes.begin()->second.surfaces.at(0); }

    Surface fromMtl(const QByteArray& statements, const QByteArray& library = "a.mtl") {
        m_folder.write("a.mtl", "newmtl M\n" + statements);
        return surfaceIn(m_folder.import(
            "a.obj", "mtllib " + library + "\nusemtl M\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"));
    }

    static GltfSample texturedSample(const QByteArray& picture) {
        GltfSample sample;
        sample.setAttribute("TEXCOORD_0", sample.addFloats({0, 0, 1, 0, 0, 1, 1, 1}, 2));
        sample.set("meshes/0/primitives/0/material", sample.add("materials", {{"name", "M"}}));
        sample.add("images", {{"bufferView", sample.addView(picture)}});
        sample.add("textures", {{"source", 0}, {"sampler", sample.add("samplers", {{"wrapS", 33648}})}});
        return sample;
    }

private slots:
    void gltfMapsAndFactorsArriveAndAreSaved() {
        GltfSample sample = texturedSample(encodePng(hills()));
        sample.setAttribute("TEXCOORD_1", sample.addFloats({0, 0, 2, 0, 0, 2, 2, 2}, 2));
        sample.set("materials/0/normalTexture", QJsonObject{{"index", 0}, {"scale", 0.5}});
        sample.set("materials/0/normalTexture/extensions/KHR_texture_transform/scale", QJsonArray{4, 2});
        sample.set("materials/0/occlusionTexture", QJsonObject{{"index", 0}, {"texCoord", 1}, {"strength", 0.25}});
        sample.set("materials/0/emissiveTexture/index", 0);
        sample.set("materials/0/emissiveFactor", QJsonArray{1, 0.5, 0});
        sample.set("materials/0/pbrMetallicRoughness/metallicRoughnessTexture/index", 0);
        sample.set("materials/0/pbrMetallicRoughness/roughnessFactor", 0.75);
        const Scene scene = m_folder.import("a.gltf", sample.text());
        const Surface& surface = surfaceIn(scene);
        QCOMPARE(vec4(surface.roughness, surface.metalness, surface.reliefScale, surface.occlusion),
                 vec4(0.75F, 1, 0.5F, 0.25F));
        QCOMPARE(surface.emission, vec3(1, 0.5F, 0));
        QVERIFY(surface.emissionMap && surface.roughnessMap.channel == 1 && surface.metalnessMap.channel == 2);
        QCOMPARE(surface.normalMap.mapping.placeOf({0.3125F, 0.625F}), vec2(0.75F, 0.25F));
        QCOMPARE(uvsOfSet(firstMesh(scene), surface.occlusionMap.mapping.uvSet).at(3), vec2(2));

        Warnings warnings;
        QVERIFY(isSameScene(scene, decodeScene(encodeScene(scene, SceneEncoding::File, {}), {}, {}, warnings)));
    }

    void ktx2IsNamed() {
        const Scene scene = [&] {
            GltfSample sample = texturedSample("\xABKTX 20\xBB\r\n\x1A\n");
            sample.set("materials/0/normalTexture/index", 0);
            return m_folder.import("a.gltf", sample.text());
        }();
        QVERIFY(!surfaceIn(scene).normalMap);
        VERIFY_CONTAINS(m_folder.warnings.join(' '), "is KTX2");
    }

    void pixelsTellHeightsFromNormals() {
        QImage directX = normalsOfHeights(hills());
        for (qsizetype green = 1; green < directX.sizeInBytes(); green += 4) {
            directX.bits()[green] = uchar(255 - directX.bits()[green]);
        }
        m_folder.write("heights.png", encodePng(hills()));
        m_folder.write("normals.png", encodePng(normalsOfHeights(hills())));
        m_folder.write("directx.png", encodePng(directX));
        const Surface normals = fromMtl("map_Bump -bm 0.5 normals.png");
        QVERIFY(normals.normalMap && !normals.bumpMap && !normals.normalMap.inverted);
        QCOMPARE(normals.reliefScale, 0.5F);
        QVERIFY(fromMtl("norm directx.png").normalMap.inverted);
        const Surface heights = fromMtl("norm heights.png");
        QVERIFY(heights.bumpMap && !heights.normalMap);
        QVERIFY(!fromMtl("bump lost.png").bumpMap);
        VERIFY_CONTAINS(m_folder.warnings.join(' '), "\"lost.png\" is missing");
    }

    void phongBecomesRoughness() {
        VERIFY_NEAR(fromMtl("Ks 1 1 1\nNs 510").roughness, 0.25, 1e-4);
        QCOMPARE(fromMtl("Ks 0 0 0\nNs 510").roughness, 1.0F);
        QCOMPARE(fromMtl("Ks 1 1 1\nNs 510\nillum 1").roughness, 1.0F);
        QCOMPARE(fromMtl("Ks 1 1 1\nNs 510\nPr 0.5").roughness, 0.5F);
    }

    void mtlMapsKeepTheirOptions() {
        m_folder.write("gray.png", encodePng(plain(Qt::gray)));
        m_folder.write("heights.png", encodePng(hills()));
        m_folder.write("mask.png", encodePng(plain(Qt::white)));
        const Surface surface = fromMtl("map_Kd -s 2 4 1 -o -0.25 0.5 -clamp on gray.png\nmap_d mask.png");
        QCOMPARE(surface.textureMapping.placeOf({0.25F, 1 - 0.0625F}), vec2(0.25F, 1 - 0.75F));
        QCOMPARE(surface.textureMapping.placeOf({1, 1}).x, 1.0F);
        QCOMPARE(surface.holes().image->name(), "mask.png");
        QCOMPARE(surface.holes().channel, 1U);
    }

    void anMtlUnderAnotherNameIsFound() {
        QCOMPARE(fromMtl("Kd 0.5 0 0", "old name.mtl").baseColor, vec4(0.5F, 0, 0, 1));
        QVERIFY(m_folder.warnings.isEmpty());
    }

    void texturesAreFoundInAnyFolderKindAndCodePage() {
        const QByteArray png = encodePng(plain(Qt::gray));
        m_folder.write("art/old/wood.png", png);
        m_folder.write("art/дуб.png", png);
        m_folder.write("art/表.png", png);
        for (const QByteArray name : {"C:\\work\\WOOD.png", "wood.psd", "\xE4\xF3\xE1.png", "\x95\x5C.png"}) {
            QVERIFY2(fromMtl("map_Kd " + name).texture, name.toHex());
        }
    }

    void webpAndTiffAreRead() {
        for (const QByteArray kind : {"webp", "tiff"}) {
            QBuffer file;
            QVERIFY(plain(Qt::red).save(&file, kind, 100));
            m_folder.write("red." + kind, file.data());
            const ImageRef texture = fromMtl("map_Kd red." + kind).texture;
            QVERIFY2(texture, kind);
            QCOMPARE(texture->pixels().pixel(0, 0), qRgb(255, 0, 0));
        }
    }

    void onlyColoursThatAreNoDirectionsTint() {
        const auto tintOf = [&](const QByteArray& color) {
            return surfaceIn(m_folder.import("a.obj", "v 0 0 0 " + color + "\nv 1 0 0 " + color + "\nv 0 1 0 " + color +
                                                          "\nf 1 2 3\n"))
                .tint;
        };
        QCOMPARE(tintOf("1 0.1 0"), VertexTint::Srgb);
        QCOMPARE(tintOf("0.5 1 0.5"), VertexTint::None);
        QCOMPARE(tintOf("0 0 0"), VertexTint::None);
    }

    void blendedAlphaIsGlassOrNothing() {
        const auto with = [&](QColor texel, double alpha) {
            GltfSample sample = texturedSample(encodePng(plain(texel)));
            sample.set("materials/0/alphaMode", "BLEND");
            sample.set("materials/0/pbrMetallicRoughness/baseColorTexture/index", 0);
            sample.set("materials/0/pbrMetallicRoughness/baseColorFactor", QJsonArray{1, 1, 1, alpha});
            return surfaceIn(m_folder.import("a.gltf", sample.text()));
        };
        QVERIFY(!with(Qt::white, 1).isGlass());
        QVERIFY(with(Qt::white, 0.3).isGlass());
        QVERIFY(with(QColor(255, 255, 255, 60), 1).isGlass());
        QVERIFY(with(Qt::white, 0).isInvisible());
    }
};

BURIN_TEST(SurfacesTest)
#include "surfaces_test.moc"
