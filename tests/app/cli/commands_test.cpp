#include "core/base/file_io.h"
#include "tests/app/run_burin.h"
#include "tests/support/picture.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class CommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Outcome run(const QString& words) const { return runBurin(words.split(' '), m_folder.path()); }

    QImage picture(const QString& words) const {
        QFile::remove(m_folder.filePath("shot.png"));
        run("render " + words + " -o shot.png");
        return QImage(m_folder.filePath("shot.png"));
    }

    static QStringList namesIn(const QJsonArray& records) {
        QStringList names;
        for (const auto& record : records) {
            names << record[u"name"].toString();
        }
        return names;
    }

private slots:
    void infoReportsTheSystemWithoutAnInput() {
        const Outcome report = run("info --system");
        QCOMPARE(report.exitCode, 0);
        for (const char* name : {"Burin: ", "Qt: 6.", "Assimp: ", "Embree: ", "OpenGL: ", "Largest picture side: "}) {
            VERIFY_CONTAINS(report.output, name);
        }
        QCOMPARE(run("info").exitCode, 2);
    }

    void initTestCase() {
        writeFile(m_folder.filePath("wall.obj"), "o Wall\nv -1 0 0\nv 1 0 0\nv 1 2 0\nv -1 2 0\nf 1 2 3 4\n");
        writeFile(m_folder.filePath("cut.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nf 1//1 2//1 3//1\nf 3//1 2//1 1");
        writeFile(m_folder.filePath("empty.obj"), "");
        writeFile(m_folder.filePath("points.obj"), "v 0 0 0\nv 1 0 0\n");
        writeFile(m_folder.filePath("cut.glb"), QByteArray("glTF\x02\0\0\0\xff\0\0\0", 12));
        writeFile(m_folder.filePath("damaged.burin"), R"({"format": "burin-scene", )");
    }

    void aDirectionAlsoAppliesToPropsThatASettingRebuilds() {
        QCOMPARE(run("bake sample:materials --set prop.height=0.6 --direction y -o rebuilt.burin").exitCode, 0);
        const QString objects = run("info rebuilt.burin").output;
        QVERIFY(objects.contains("direction from axis"));
        QVERIFY(!objects.contains("direction from prop"));
    }

    void renderTakesDirectionToneAndSize() {
        const QString flat = "wall.obj --orbit 0,0 --set material.shading=0 --set material.tone=0,7 --direction ";
        const QImage level = picture(flat + "y");
        QCOMPARE(level.size(), QSize(1920, 1080));
        VERIFY_NEAR(inkShare(level, middleOf(level)), 0.3, 0.02);
        VERIFY_NEAR(lineAngle(level, middleOf(level)), 0, 2);
        const QImage slanted = picture(flat + "-1,1,0 --size 800x900");
        QCOMPARE(slanted.size(), QSize(800, 900));
        VERIFY_NEAR(lineAngle(slanted, middleOf(slanted)), 45, 2);
    }

    void zoomScalesThePicture() {
        const QString black = "wall.obj --orbit 0,0 --size 300x300 --set material.tone=0 --set outline.width=0 --zoom ";
        VERIFY_NEAR(inkShare(picture(black + "1")) / inkShare(picture(black + "0.5")), 4, 0.05);
    }

    void aBakedSceneDrawsTheSamePicture() {
        const QString look = " --material cross-hatch --set light.azimuth=70";
        const QString shot = " --size 480x270 --time 0.7";
        QCOMPARE(run("bake sample:arm -o arm.burin" + look).exitCode, 0);
        const QImage reopened = picture("arm.burin" + shot);
        QVERIFY(inkShare(reopened) > 0.01);
        QCOMPARE(largestDifference(picture("sample:arm" + look + shot), reopened), 0.0);
        QVERIFY(meanDifference(picture("arm.burin --size 480x270"), reopened) > 0.005);
    }

    void infoDescribesTheScene() {
        const QJsonDocument info = run("info wall.obj --json").json();
        QCOMPARE(info["triangles"].toInt(), 2);
        QCOMPARE(info["bounds"], (QJsonArray{QJsonArray{-1, 0, 0}, QJsonArray{1, 2, 0}}));
        QCOMPARE(info["objects"][0]["name"], "Wall");
        QCOMPARE(info["objects"][0]["material"], info["materials"][0]);
        QVERIFY(info["views"].isArray());
        QVERIFY(run("info sample:arm --json").json()["clips"][0]["seconds"].toDouble() > 0);
        VERIFY_CONTAINS(run("info wall.obj").output, "Size: 2 x 2 x 0 m");
    }

    void listsHoldThePromisedNames() {
        const std::map<QString, QString> promised{
            {"materials", "white black gray tablecloth"},
            {"samples", "diorama arm materials"},
            {"params", "material.style material.lines material.tone material.shading material.spacing material.wobble "
                       "material.feature outline.width light.azimuth light.elevation"}};
        for (const auto& [list, names] : promised) {
            const QStringList listed = namesIn(run("list " + list + " --json").json().array());
            for (const QString& name : names.split(' ')) {
                QVERIFY2(listed.contains(name), qPrintable(name));
            }
        }
    }

    void theParameterReferenceIsCurrent() {
        QVERIFY2(run("list params --markdown").output == QString::fromUtf8(readFile(sourcePath("docs/parameters.md"))),
                 "Run: burin list params --markdown > docs/parameters.md");
    }

    void aFailureIsOneMessageAndNoFile_data() {
        QTest::addColumn<int>("exitCode");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* words, int exitCode, const char* said) {
            QTest::newRow(words) << exitCode << said;
        };
        row("render absent.glb -o out.png", 1, "absent.glb: there is no such file");
        row("render empty.obj -o out.png", 1, "empty.obj: the file is empty");
        row("render points.obj -o out.png", 1, "points.obj");
        row("render cut.obj -o out.png", 1, "middle of a line");
        row("render cut.glb -o out.png", 1, "cut.glb");
        row("render damaged.burin -o out.png", 1, "damaged.burin");
        row("render sample:ram -o out.png", 1, "\"arm\"");
        row("render wall.obj -o absent/out.png", 1, "absent/out.png");
        row("render wall.obj -o out.png --clip Walk", 1, "wall.obj: there is no clip");
        row("render wall.obj -o out.png --view Side", 1, "wall.obj: there is no view");
        row("bake wall.obj -o out.glb --direction rig", 1, "wall.obj");
        row("bake wall.obj -o out.glb --direction colors", 1, "wall.obj");
        row("render wall.obj", 2, "-o OUT");
        row("render -o out.png", 2, "INPUT");
        row("render wall.obj -o out.tiff", 2, ".png");
        row("render wall.obj -o out.png --zom 2", 2, "--zoom");
        row("render wall.obj -o out.png --zoom nan", 2, "--zoom");
        row("render wall.obj -o out.png --size 40000x10", 2, "32,768");
        row("render wall.obj -o out.png --direction 0,0,0", 2, "not all zero");
        row("render wall.obj -o out.png --set material.tome=1", 2, "\"material.tone\"");
        row("render wall.obj -o out.png --set material.tone=7", 2, "from 0 to 1");
        row("render wall.obj -o out.png --material grey", 2, "\"gray\"");
        row("rendr wall.obj", 2, "\"render\"");
    }

    void aFailureIsOneMessageAndNoFile() {
        QFETCH(const int, exitCode);
        QFETCH(const QString, said);
        const QStringList before = QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden);
        const Outcome outcome = run(QTest::currentDataTag());
        QCOMPARE(outcome.exitCode, exitCode);
        VERIFY_CONTAINS(outcome.errors, said);
        QCOMPARE(outcome.errors.count('\n'), 1);
        QCOMPARE(QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden), before);
    }
};

BURIN_TEST(CommandsTest)
#include "commands_test.moc"
