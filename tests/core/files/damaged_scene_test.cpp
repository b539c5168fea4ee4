#include "core/files/scene_codec.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#include <QRegularExpression>

using namespace burin;

class DamagedSceneTest : public QObject {
    Q_OBJECT

    const QByteArray m_text = encodeScene(test::sceneWithEverything(), SceneEncoding::File);

    static QString refusalOf(const QByteArray& bytes) {
        Warnings warnings;
        return test::errorOf([&] { decodeScene(bytes, "a.burin", {}, warnings); });
    }

private slots:
    void editsAreRefusedWithTheirCause_data() {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("replacement");
        QTest::addColumn<QString>("cause");
        const std::vector<std::array<const char*, 3>> rows{
            {"'version': 2", "'version': 3, 'novelty': 1", "Update Burin"},
            {"'version': 2", "'version': 0", "from 1 to 2"},
            {"burin-scene", "burin-material", "this is a material, not a scene"},
            {"'nodes'", "'node'", "Did you mean 'nodes'"},
            {"'parent': 1", "'parent': 2", "cycle"},
            {"'parent': 1", "'parent': 99", "parent that does not exist"},
            {"'mesh': 3", "'mesh': 1", "mesh that does not exist"},
            {"'skin': 4", "'skin': 3", "skin that does not exist"},
            {"'id': 2", "'id': 1", "id of an earlier one"},
            {"'id': 7", "'id': 0", "id 0"},
            {R"('lastId': \d+)", "'lastId': 4294967295", "limit"},
            {R"('scale': \[1,)", "'scale': [1e300,", "not finite"},
            {R"('scale': \[1,)", "'scale': [1e999,", "finite number"},
            {"'count': 1", "'count': 2", "parts that do not cover"},
            {"'jointsPerVertex': 2", "'jointsPerVertex': 3", "arrays that do not match"},
            {R"('joints': \[1, 2\])", "'joints': [1]", "joint that its skin lacks"},
            {"'times': 2", "'times': 4000000000", "more keys than it has"},
            {"'property': 'rotation'", "'property': 'scale'", "do not match its times"},
            {"'zoom': 1.5", "'zoom': 0", "above 0"},
            {R"('period': \[0.25)", "'period': [0", "solved again"},
            {R"('positions': '\w+')", "'positions': 'gone'", "missing from"},
            {"'bytes': 48", "'bytes': 2000000000", "size that its data does not have"},
            {"'bytes': 48", "'bytes': 9000000000", "limit of 2 GiB"},
            {"'bytes': 48", "'bytes': 60", "damaged"},
            {"'stride': 12", "'stride': 0", "size that its data does not have"},
            {"'eA.{6}", "'eAAAAAAA", "damaged"},
            {R"('texture': \{[^}]*\})", "'texture': 'cloth.png'", "Give an object"},
            {"'material.tone': 0.15", "'material.tone': 15", "from 0 to 1"}};
        for (const auto& [pattern, replacement, cause] : rows) {
            QTest::newRow(replacement) << test::withQuotes(pattern) << test::withQuotes(replacement)
                                       << test::withQuotes(cause);
        }
    }

    void editsAreRefusedWithTheirCause() {
        QFETCH(const QString, pattern);
        QFETCH(const QString, replacement);
        QFETCH(const QString, cause);
        QString text = m_text;
        const QRegularExpressionMatch match = QRegularExpression(pattern).match(m_text);
        QVERIFY(match.hasMatch());
        const QString message =
            refusalOf(text.replace(match.capturedStart(), match.capturedLength(), replacement).toUtf8());
        QVERIFY(message.startsWith("a.burin: "));
        VERIFY_CONTAINS(QString(message), cause);
    }

    void noTruncationOpens() {
        const QByteArray fast = encodeScene(test::sceneWithEverything(), SceneEncoding::Fast);
        for (const QByteArray& whole : {m_text.trimmed(), fast}) {
            for (qsizetype size = whole.size() - 1; size >= 0; size -= 23) {
                QVERIFY(!refusalOf(whole.first(size)).isEmpty());
            }
        }
        VERIFY_CONTAINS(refusalOf(m_text.first(m_text.size() / 2)), "cut short");
        VERIFY_CONTAINS(refusalOf("version https://git-lfs.github.com/spec/v1\n"), "git lfs pull");
        VERIFY_CONTAINS(refusalOf("\x89PNG\r\n"), "not a Burin scene");
    }

    void aTriangleWithAMissingVertexIsRefused() {
        QByteArray bytes = encodeScene(test::sceneWithEverything(), SceneEncoding::Fast);
        const std::array<uint32_t, 6> indices{0, 1, 2, 0, 2, 3};
        bytes[bytes.indexOf(QByteArrayView(reinterpret_cast<const char*>(indices.data()), sizeof(indices)))] = 4;
        VERIFY_CONTAINS(refusalOf(bytes), "vertex that does not exist");
    }

    void limitsAreNamed() {
        const auto refusalToEncode = [](const Scene& scene) {
            return test::errorOf([&] { encodeScene(scene, SceneEncoding::Fast); });
        };
        Scene deep;
        while (deep.nodes.size() < 1000) {
            deep.add(Node{.parent = deep.lastId});
        }
        QCOMPARE(refusalToEncode(deep), QString());
        deep.add(Node{.parent = deep.lastId});
        VERIFY_CONTAINS(refusalToEncode(deep), "1,000 levels");

        Scene crowded = test::sceneOf(test::planeMesh(100));
        while (crowded.nodes.size() <= 500) {
            crowded.add(crowded.nodes.begin()->second);
        }
        VERIFY_CONTAINS(refusalToEncode(crowded), "10 million triangles");
    }

    void whatCanBeMendedIs() {
        Scene scene = test::sceneWithEverything();
        MeshAsset& square = scene.meshes.begin()->second;
        square.directions.set(0, vec4(std::nanf("")));
        square.lines.period.x = 0;
        scene.materials.erase("Dark");
        scene.lastId = 1;
        Warnings warnings;
        const Scene mended = decodeScene(encodeScene(scene, SceneEncoding::File), {}, {}, warnings);
        QCOMPARE(warnings.size(), 2);
        QVERIFY(mended.materials.contains("Dark"));
        QVERIFY(mended.meshes.begin()->second.lines.empty());
        QCOMPARE(mended.meshes.begin()->second.directions[0], vec4(0, 1, 0, 1));
        QCOMPARE(mended.lastId, Id(7));
    }
};

BURIN_TEST(DamagedSceneTest)
#include "damaged_scene_test.moc"
