#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace burin;
using namespace burin::test;

namespace {

std::map<QString, QByteArray> textModels() {
    return {{"obj", "v 0 0 0\nv 1.5 0 0\nv 0 1 0\nv 1 1 0\nv 0.5 2 0\nvn 0 0 1\ns 1\nf 1//1 2//1 4//1 5//1 3//1\n"},
            {"ply",
             "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
             "element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1.5 0 0\n0 1 0\n3 0 1 2\n"},
            {"stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 1 0\nendloop\n"
                    "endfacet\nendsolid a\n"},
            {"gltf", GltfSample().text()},
            {"dae", daeSample("<node><instance_geometry url='#square'/></node>")},
            {"fbx", fbxSample({})}};
}

} // namespace

class AnyFileTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private slots:
    void textReadsAlikeHoweverItWasSaved() {
        for (const auto& [suffix, text] : textModels()) {
            const Mesh plain = firstMesh(m_folder.import("plain." + suffix, text));
            for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
                for (const char* lineEnd : {"\r\n", "\r"}) {
                    const QByteArray saved =
                        QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(QString(text).replace("\n", lineEnd));
                    QVERIFY2(firstMesh(m_folder.import("模型 %1 é/ünï côde." + suffix.toUpper(), saved)) == plain,
                             qPrintable(suffix));
                }
            }
        }
    }

    void decimalCommasRead() {
        for (const QString suffix : {"obj", "ply", "stl"}) {
            QCOMPARE(
                boundsOfScene(m_folder.import("comma." + suffix, textModels()[suffix].replace("1.5", "1,5"))).max.x,
                1.5);
        }
    }

    void lookalikesGetTheirRemedy() {
        VERIFY_CONTAINS(m_folder.errorFor("a.glb", "version https://git-lfs.github.com/spec/v1\n"), "git lfs pull");
        m_folder.write("data.bin", "version https://git-lfs.github.com/spec/v1\n");
        GltfSample linked;
        linked.add("buffers", {{"uri", "data.bin"}, {"byteLength", 48}});
        VERIFY_CONTAINS(m_folder.errorFor("a.gltf", linked.text()), "data.bin: this is a Git LFS pointer");
        VERIFY_CONTAINS(m_folder.errorFor("a.burin.bak", R"({"format": "burin-scene"})"), "ends in .burin");
        VERIFY_CONTAINS(m_folder.errorFor("a.obj", "BLENDER-v304"), "End its name in .blend");
        VERIFY_CONTAINS(m_folder.errorFor("a.obj", "\n<!DOCTYPE html>"), "web page");
        VERIFY_CONTAINS(m_folder.errorFor("a.max", "data"), "OBJ, PLY or STL");
    }

    void emptyTruncatedAndRandomFilesAreRefusedByName() {
        QRandomGenerator random(1);
        std::vector<quint32> noise(500);
        random.generate(noise.begin(), noise.end());
        for (const auto& [suffix, text] : textModels()) {
            for (const QByteArray& bytes :
                 {QByteArray(), QByteArray("x"), text.left(text.size() / 2), bytesOf(noise)}) {
                VERIFY_CONTAINS(m_folder.errorFor("bad." + suffix, bytes), "bad." + suffix + ": ");
            }
        }
    }

    /// Assimp's formats are left out: it may abort, which is what the worker process is for.
    void mutatedFilesGiveASoundSceneOrAnError() {
        QRandomGenerator random(2);
        const QByteArrayList splinters{"-", "9", "e30", "4294967295", " ", "\n", "0", "nan", "/", "\""};
        for (const QString suffix : {"obj", "ply", "stl", "gltf"}) {
            const QByteArray original = textModels()[suffix];
            int accepted = 0;
            for (int round = 0; round < 80; ++round) {
                QByteArray text = original;
                text.replace(random.bounded(text.size()), random.bounded(2),
                             splinters[random.bounded(splinters.size())]);
                accepted += m_folder.errorFor("mutant." + suffix, text).isEmpty() ? 1 : 0;
            }
            QVERIFY(accepted > 0 && accepted < 80);
        }
    }

    void canBeCancelled() {
        Warnings warnings;
        const Progress impatient([](float fraction, const std::string&) { return fraction < 0.5F; });
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 importModel(m_folder.write("a.obj", textModels()["obj"]), impatient, warnings));
    }
};

BURIN_TEST(AnyFileTest)
#include "any_file_test.moc"
