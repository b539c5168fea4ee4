#include "core/scene/pose.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <meshoptimizer.h>

using namespace burin;
using namespace burin::test;

class GltfTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    Scene load(const GltfSample& sample) { return m_folder.import("model.gltf", sample.text()); }
    QString errorFor(const GltfSample& sample) { return m_folder.errorFor("model.gltf", sample.text()); }

private slots:
    void coloursWithoutAlphaAreOpaque() {
        GltfSample sample;
        sample.setAttribute("COLOR_0", sample.addFloats({0.5F, 0.123456789F, 0.9F, 0, 0, 0, 0, 0, 0, 0, 0, 0}, 3));
        QCOMPARE(firstMesh(load(sample)).colors[0], vec4(0.5F, 0.123456789F, 0.9F, 1));
    }

    void joinsOnlyVerticesThatAgreeInColour() {
        for (const float second : {1.0F, 0.0F}) {
            GltfSample sample;
            sample.set("meshes/0/primitives/0/indices", QJsonValue::Undefined);
            sample.setAttribute("POSITION",
                                sample.addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0}, 3));
            std::vector<float> colors(9, 1);
            colors.resize(18, second);
            sample.setAttribute("COLOR_0", sample.addFloats(colors, 3));
            QCOMPARE(firstMesh(load(sample)).positions.size(), second == 1 ? 4U : 6U);
        }
    }

    void readsAllWeightSetsInAnyType() {
        GltfSample sample;
        QJsonArray joints;
        for (int joint = 0; joint < 6; ++joint) {
            joints.append(sample.add("nodes", {}));
        }
        sample.set("nodes/0/skin", sample.add("skins", {{"joints", joints}}));
        sample.setAttribute("JOINTS_0",
                            sample.addAccessor(bytesOf<uint8_t>({0, 1, 2, 3}).repeated(4), 5121, "VEC4", 4));
        sample.setAttribute("JOINTS_1",
                            sample.addAccessor(bytesOf<uint8_t>({4, 5, 0, 99}).repeated(4), 5121, "VEC4", 4));
        sample.setAttribute("WEIGHTS_0", sample.addAccessor(bytesOf<uint16_t>({13107, 13107, 13107, 13107}).repeated(4),
                                                            5123, "VEC4", 4, {{"normalized", true}}));
        sample.setAttribute("WEIGHTS_1",
                            sample.addAccessor(bytesOf<float>({0.4F, 0.8F, 0, 1}).repeated(4), 5126, "VEC4", 4));
        const SkinWeights skin = firstMesh(load(sample)).skin;
        QCOMPARE(skin.perVertex, 6U);
        QCOMPARE(skin.joints[0], 5);
        VERIFY_NEAR(skin.weights[0], 0.4, 1e-6);
        VERIFY_NEAR(skin.weights[5], 0.1, 1e-6);
    }

    void readsSparseQuantisedAndInterleavedAccessors() {
        GltfSample sample;
        const int view =
            sample.addView(bytesOf<int8_t>({0, 0, 0, 9, 127, 0, 0, 9, 0, -128, 0, 9, 0, 0, 0, 9}), {{"byteStride", 4}});
        sample.setAttribute("POSITION",
                            sample.addAccessor({}, 5120, "VEC3", 4, {{"bufferView", view}, {"normalized", true}}));
        sample.set(
            "accessors/2/sparse",
            QJsonObject{{"count", 1},
                        {"indices",
                         QJsonObject{{"bufferView", sample.addView(bytesOf<uint8_t>({3}))}, {"componentType", 5121}}},
                        {"values", QJsonObject{{"bufferView", sample.addView(bytesOf<int8_t>({127, -127, 0}))}}}});
        QCOMPARE(firstMesh(load(sample)).positions, (std::vector<vec3>{{0, 0, 0}, {1, 0, 0}, {0, -1, 0}, {1, -1, 0}}));
    }

    void readsMeshopt() {
        GltfSample sample;
        const std::vector<vec3> positions{{0, 0, 0}, {3, 0, 0}, {0, 2, 0}, {3, 2, 0}};
        QByteArray packed(qsizetype(meshopt_encodeVertexBufferBound(4, 12)), '\0');
        packed.resize(qsizetype(meshopt_encodeVertexBuffer(reinterpret_cast<uchar*>(packed.data()), packed.size(),
                                                           positions.data(), 4, 12)));
        const QJsonObject extension{{"buffer", 0},
                                    {"byteOffset", sample.buffer.size()},
                                    {"byteLength", packed.size()},
                                    {"byteStride", 12},
                                    {"count", 4},
                                    {"mode", "ATTRIBUTES"}};
        sample.buffer += packed;
        sample.set("bufferViews/0/buffer", 1);
        sample.set("bufferViews/0/extensions/EXT_meshopt_compression", extension);
        QCOMPARE(firstMesh(load(sample)).positions, positions);
        sample.set("bufferViews/0/extensions/EXT_meshopt_compression/byteStride", 7);
        VERIFY_CONTAINS(errorFor(sample), "meshopt");
    }

    void readsStripsAndFans() {
        for (const int mode : {5, 6}) {
            GltfSample sample;
            const std::vector<uint8_t> order =
                mode == 5 ? std::vector<uint8_t>{0, 1, 2, 3, 3} : std::vector<uint8_t>{0, 1, 3, 2};
            sample.set("meshes/0/primitives/0/indices",
                       sample.addAccessor(bytesOf(order), 5121, "SCALAR", int(order.size())));
            sample.set("meshes/0/primitives/0/mode", mode);
            const Mesh mesh = firstMesh(load(sample));
            QCOMPARE(mesh.triangles.size(), 2U);
            QCOMPARE(areaVector(mesh, 0) + areaVector(mesh, 1), vec3(0, 0, 2));
        }
    }

    void keepsStepAndCubicKeysUnderUniqueNames() {
        GltfSample sample;
        const int times = sample.addFloats({0, 2}, 1);
        for (const QString kind : {"STEP", "CUBICSPLINE"}) {
            const int values = sample.addFloats(
                kind == "STEP" ? std::vector<float>{0, 0, 0, 8, 0, 0}
                               : std::vector<float>{0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0},
                3);
            const QJsonObject target{{"node", 0}, {"path", "translation"}};
            sample.add(
                "animations",
                {{"samplers", QJsonArray{QJsonObject{{"input", times}, {"output", values}, {"interpolation", kind}}}},
                 {"channels", QJsonArray{QJsonObject{{"sampler", 0}, {"target", target}}}}});
        }
        const Scene scene = load(sample);
        QCOMPARE(findClip(scene, "Clip 2")->seconds, 2.0);
        QCOMPARE(shownBounds(scene, poseAt(scene, {"Clip", 1})).min.x, 0.0);
        QCOMPARE(shownBounds(scene, poseAt(scene, {"Clip 2", 1})).min.x, 5.0);
    }

    void instancesShareTheirMesh() {
        GltfSample sample;
        sample.add("nodes", {{"mesh", 0}});
        sample.set("nodes/1/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION",
                   sample.addFloats({2, 0, 0, 4, 0, 0}, 3));
        const Scene scene = load(sample);
        QCOMPARE(scene.meshes.size(), 1U);
        QCOMPARE(objectsOf(scene).size(), 3U);
        QCOMPARE(scene.nodes.at(objectsOf(scene)[1]).name, "model 2");
        QCOMPARE(boundsOfScene(scene).max.x, 5.0);
    }

    void primitivesBecomePartsWithTheirOwnMaterials() {
        GltfSample sample;
        const QJsonObject position{{"POSITION", 0}};
        const QJsonObject textured{{"POSITION", 0}, {"TEXCOORD_0", sample.addFloats({0, 0, 1, 0, 0, 1, 1, 1}, 2)}};
        sample.set("meshes/0/primitives",
                   QJsonArray{QJsonObject{{"attributes", position}, {"material", 0}},
                              QJsonObject{{"attributes", textured}, {"indices", 1}, {"material", 1}}});
        sample.add("materials", {{"name", "Leaf"}});
        sample.add("materials", {{"name", "Leaf"}, {"alphaMode", "MASK"}, {"alphaCutoff", 0.25}});
        sample.set("materials/1/pbrMetallicRoughness/baseColorTexture/index", sample.add("textures", {{"source", 0}}));
        sample.add("images", {{"uri", "C:%5Cart%5Cgreen%20leaf.PNG"}});
        QVERIFY(!load(sample).meshes.begin()->second.surfaces[1].texture);
        VERIFY_CONTAINS(m_folder.warnings.join(' '), "green leaf.PNG\" is missing");

        QImage leaf(2, 2, QImage::Format_RGBA8888);
        leaf.fill(Qt::green);
        m_folder.write("Textures/green leaf.png", encodePng(leaf));
        const Scene scene = load(sample);
        QCOMPARE(firstMesh(scene).parts, (std::vector<MeshPart>{{0, 1}, {1, 2}}));
        QCOMPARE(scene.nodes.begin()->second.materials, (std::vector<QString>{"Leaf", "Leaf 2"}));
        const Surface& surface = scene.meshes.begin()->second.surfaces[1];
        QCOMPARE(surface.texture->encoded(), encodePng(leaf));
        QCOMPARE(surface.alphaCutoff, 0.25F);
    }

    void readsOnlyLocalOrdinaryFilesAsBuffers() {
        GltfSample sample;
        sample.add("buffers", {{"byteLength", sample.buffer.size()}});
        for (const char* uri :
             {"lost%20data.bin", "https://example.invalid/lost.bin", "//example.invalid/lost.bin", "."}) {
            sample.set("buffers/0/uri", uri);
            VERIFY_CONTAINS(errorFor(sample), "Put that file beside the model");
        }
        sample.set("buffers/0/uri", "lost%20data.bin");
        m_folder.write("lost data.bin", sample.buffer);
        QCOMPARE(triangleCount(load(sample)), 2U);
    }

    void dropsAndCountsWhatIsBad() {
        GltfSample sample;
        sample.setAttribute("POSITION", sample.addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0, NAN, 1, 0}, 3));
        sample.set("meshes/0/primitives/0/indices",
                   sample.addAccessor(bytesOf<uint8_t>({0, 1, 2, 2, 1, 3, 0, 1, 77}), 5121, "SCALAR", 9));
        QCOMPARE(triangleCount(load(sample)), 1U);
        VERIFY_CONTAINS(m_folder.warnings.join(' '), "dropped 1 bad vertex and 2 bad faces");
    }

    void refusesWhatIsPastTheLimits() {
        const auto errorWith = [&](const QString& path, const QJsonValue& value) {
            GltfSample sample;
            sample.set(path, value);
            return errorFor(sample);
        };
        VERIFY_CONTAINS(errorWith("accessors/1/count", 4e9), "10 million triangles");
        VERIFY_CONTAINS(errorWith("accessors/0/count", 1e7), "more data than its buffer holds");
        VERIFY_CONTAINS(errorWith("buffers", QJsonArray{QJsonObject{{"byteLength", 3e9}}}), "2 GiB");
        VERIFY_CONTAINS(errorWith("nodes/0/children", QJsonArray{0}), "its own ancestor");
        VERIFY_CONTAINS(errorWith("nodes/0/mesh", 5), "does not exist");
        VERIFY_CONTAINS(errorWith("extras" + QString("/a").repeated(64), 1), "64 levels");
        VERIFY_CONTAINS(errorWith("asset/version", "1.0"), "glTF 2.0");
        VERIFY_CONTAINS(errorWith("meshes/0/primitives/0/mode", 0), "no triangles");
    }

    void nodesMayNestAThousandDeep() {
        GltfSample sample;
        for (int child = 0; child < 999; ++child) {
            sample.add("nodes", {{"children", QJsonArray{child}}});
        }
        QCOMPARE(load(sample).nodes.size(), 1000U);
        sample.add("nodes", {{"children", QJsonArray{999}}});
        VERIFY_CONTAINS(errorFor(sample), "1,000 levels");
    }
};

BURIN_TEST(GltfTest)
#include "gltf_test.moc"
