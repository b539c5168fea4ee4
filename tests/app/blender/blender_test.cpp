#include "core/base/file_io.h"
#include "core/import/blender/convert_blend.h"
#include "core/import/isolated_import.h"
#include "tests/app/run_burin.h"
#include "tests/support/picture.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace burin;
using namespace burin::test;

class BlenderTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QJsonDocument m_seen;
    QByteArray m_said;

    Outcome run(const QString& words) const { return runBurin(words.split(' '), m_folder.path()); }

    QJsonDocument runScript(const QString& script, const QStringList& file = {}) {
        QProcess blender;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("BLENDER_USER_SCRIPTS", m_folder.path());
        environment.insert("BLENDER_USER_CONFIG", m_folder.path());
        blender.setProcessEnvironment(environment);
        blender.setWorkingDirectory(m_folder.path());
        blender.setProcessChannelMode(QProcess::MergedChannels);
        blender.start(findBlender(), QStringList{"-b", "--factory-startup"} + file
                                         << "--python" << sourcePath("tests/app/blender/" + script));
        blender.waitForFinished(-1);
        m_said = blender.readAll();
        return QJsonDocument::fromJson(QString(m_said).section("RESULT ", 1).section('\n', 0, 0).toUtf8());
    }

    /// The middle of the topmost thing in the picture.
    static dvec2 markerIn(const QImage& picture) {
        Bounds box;
        for (int y = 0; y < picture.height() && (box.empty() || y <= box.max.y + 1); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                if (inkAt(picture, x, y) > 0.5) {
                    box.add({x, y, 0});
                }
            }
        }
        return dvec2(box.center()) + 0.5;
    }

    static QMap<QString, int> trianglesByObject(const Outcome& info) {
        QMap<QString, int> triangles;
        for (const QJsonValue object : info.json()["objects"].toArray()) {
            triangles[object["name"].toString()] = object["triangles"].toInt();
        }
        return triangles;
    }

private slots:
    void initTestCase() {
        if (findBlender().isEmpty()) {
            QSKIP("Blender is absent.");
        }
        m_seen = runScript("make_scene.py");
        QVERIFY2(m_seen.isObject(), m_said);
        VERIFY_RUNS({"bake", "scene.blend", "--direction", "y", "-o", "painted.burin"}, m_folder.path());
    }

    void modifiersCamerasLightsAndClipsArriveAndNoScriptRuns() {
        const Outcome info = run("info painted.burin --json");
        QCOMPARE(trianglesByObject(info)["Cube"], 36);
        QVERIFY(trianglesByObject(info)["Text"] > 0);
        QVERIFY(info.json()["bounds"][1][0].toDouble() < 10);
        QCOMPARE(info.json()["views"], QJsonArray{"Camera"});
        QCOMPARE(info.json()["clips"][0]["name"], "Scene");
        QVERIFY(readFile(m_folder.filePath("painted.burin")).contains("\"Tall\""));
        QCOMPARE(run("export painted.burin --model-lights --to preset -o lit.burinlook").exitCode, 0);
        QVERIFY(!QFileInfo::exists(m_folder.filePath("ran.txt")));
    }

    void aCameraFramesAsBlendersOwn() {
        const QString black =
            "render painted.burin --view Camera --size 480x640 --material black --pass tone --set material.shading=0 ";
        QCOMPARE(run(black + "--frames 1-12 -o f##.png").exitCode, 0);
        QCOMPARE(run(black + "-o f01.png").exitCode, 0);
        for (const QString& frame : m_seen.object().keys()) {
            const dvec2 wanted(m_seen[frame][0].toDouble(), m_seen[frame][1].toDouble());
            const double miss =
                glm::distance(markerIn(QImage(m_folder.filePath('f' + frame.rightJustified(2, '0') + ".png"))), wanted);
            qInfo("Frame %s is off by %.2f px.", qPrintable(frame), miss);
            VERIFY_NEAR(miss, 0, 1);
        }
    }

    void theAddonsThreeButtonsWork() {
#ifdef Q_OS_WIN
        QSKIP("Its stand-in for the studio is a shell script.");
#endif
        QCOMPARE(run("addon -o burin.zip").exitCode, 0);
        const QJsonDocument result = runScript("use_addon.py", {m_folder.filePath("scene.blend")});
        QVERIFY2(result["outcomes"] == QJsonArray({"FINISHED", "FINISHED", "FINISHED"}), m_said.right(900));
        QCOMPARE(QImage(m_folder.filePath("out/burin-0002.png")).size(), QSize(120, 160));
        QCOMPARE(QFileInfo(result["file"].toString()).fileName(), "scene.blend");
        // Our Y is Blender's Z.
        VERIFY_NEAR(result["color"][1].toDouble(), 0.5, 1e-4);
        VERIFY_NEAR(std::abs(result["color"][2].toDouble() - 0.5), 0.5, 1e-4);

        QVERIFY(readFile(m_folder.filePath("opened.txt")).endsWith("/burin/scene selection.blend"));
        const Outcome selection = runBurin({"info", "burin/scene selection.blend", "--json"}, m_folder.path());
        QCOMPARE(trianglesByObject(selection).keys(), QStringList{"Cube"});
        QCOMPARE(selection.json()["objects"][0]["direction"], "colors");
    }

    void aConversionCanBeCancelled() {
        Warnings warnings;
        const Progress impatient([](float fraction, const std::string&) { return fraction == 0; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, importModelIsolated(m_folder.filePath("scene.blend"), impatient, warnings));
    }

    void failuresSayWhatToDo() {
        writeFile(m_folder.filePath("torn.blend"), "BLENDER-v3");
        VERIFY_CONTAINS(run("info torn.blend").errors, "torn.blend: Blender could not convert it");
        const QByteArray before = qgetenv("BURIN_BLENDER");
        qputenv("BURIN_BLENDER", m_folder.filePath("none").toUtf8());
        const Outcome outcome = run("info scene.blend");
        qputenv("BURIN_BLENDER", before);
        VERIFY_CONTAINS(outcome.errors, "set BURIN_BLENDER to its program");
    }
};

BURIN_TEST(BlenderTest)
#include "blender_test.moc"
