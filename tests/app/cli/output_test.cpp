#include "core/base/file_io.h"
#include "tests/app/run_burin.h"
#include "tests/support/picture.h"

#include <QDir>
#include <QTemporaryDir>

using namespace burin;
using namespace burin::test;

class OutputTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    QString path(const QString& name) const { return m_folder->filePath(name); }
    QStringList files(const QString& pattern) const {
        return QDir(m_folder->path()).entryList({pattern}, QDir::Files | QDir::Hidden);
    }
    Outcome render(const QString& words) const { return runBurin(("render " + words).split(' '), m_folder->path()); }

    QByteArray runTool(const QString& program, const QStringList& arguments) const {
        QProcess tool;
        tool.setWorkingDirectory(m_folder->path());
        tool.start(program, arguments);
        tool.waitForFinished(-1);
        return tool.exitCode() == 0 ? tool.readAllStandardOutput() : "failed: " + tool.readAllStandardError();
    }

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        writeFile(path("gem.obj"),
                  "v 0 1 0\nv 1 0 0\nv 0 0 1\nv -1 0 0\nv 0 0 -.4\nf 1 3 2\nf 1 4 3\nf 1 5 4\nf 1 2 5\n");
    }

    void aBakeKeepsTheClipAndTime() {
        const auto bake = [this](const QString& words) {
            return runBurin(("bake " + words).split(' '), m_folder->path());
        };
        const auto draw = [this](const QString& words) {
            render(words + " -o pose.png --size 120x90 --pass normal");
            return QImage(path("pose.png"));
        };
        QCOMPARE(bake("sample:arm --clip Flex --time 0.6 -o posed.burin").exitCode, 0);
        const QImage flexed = draw("sample:arm --clip Flex --time 0.6");
        QVERIFY(!flexed.isNull() && draw("posed.burin") == flexed);
        QVERIFY(draw("posed.burin --clip none") != flexed && draw("posed.burin --time 0") != flexed);
        VERIFY_CONTAINS(bake("sample:arm --clip Flux -o posed.burin").errors, "Flex");
        QCOMPARE(bake("sample:arm --time soon -o posed.burin").exitCode, 2);
    }

    void aPrintKeepsItsDpiAndMayLeaveOutThePaper() {
        QCOMPARE(render("gem.obj -o a.png --size 400x300 --dpi 600 --transparent --set ink.color=#802000").exitCode, 0);
        const QImage picture(path("a.png"));
        QCOMPARE(picture.dotsPerMeterX(), 23'622);
        QCOMPARE(qAlpha(picture.pixel(2, 2)), 0);
        int inked = 0;
        for (int x = 0; x < picture.width(); ++x) {
            if (const QRgb pixel = picture.pixel(x, 150); qAlpha(pixel) > 100) {
                VERIFY_NEAR(qRed(pixel), 0x80, 3);
                ++inked;
            }
        }
        QVERIFY(inked >= 2);
    }

    void twoColoursKeepTheTone() {
        const QString gray = "gem.obj --size 500x2500 --zoom 12 --set material.shading=0 --set material.tone=0.6 -o ";
        QCOMPARE(render(gray + "a.png --two-color").exitCode, 0);
        const QImage picture(path("a.png"));
        QCOMPARE(picture.colorTable(), (QList<QRgb>{qRgb(255, 255, 255), qRgb(0, 0, 0)}));
        VERIFY_NEAR(inkShare(picture, {0, 1900, 500, 300}), 0.4, 0.03);
    }

    void theWidestPictureIsWritten() {
        QCOMPARE(render("gem.obj -o a.png --size 32768x40 --ortho --zoom 300 --set material.tone=0").exitCode, 0);
        const QImage picture(path("a.png"));
        QCOMPARE(picture.size(), QSize(32'768, 40));
        VERIFY_NEAR(inkShare(picture, {14'000, 0, 4'500, 40}), 1, 0.02);
    }

    void aFarmDrawsTheSameFramesAsOneRun() {
        const QString shot = "sample:arm --size 240x135 --turntable --clip Flex --fps 2 --set material.boil=2";
        QCOMPARE(render(shot + " --frames 0-4 -o whole-##.png").exitCode, 0);
        const QString task = "BURIN=\"$0\" SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_ID=$2 bash \"$1\" 0 4 " + shot +
                             " -o 'part-##.png'";
        QCOMPARE(runTool("parallel", {"--will-cite", "-q", "-j2", "bash", "-c", task, programPath(),
                                      sourcePath("packaging/farm/render.sbatch"), ":::", "0", "1", "2"}),
                 "");
        QCOMPARE(files("part*").size(), 5);
        for (const QString& name : files("whole*")) {
            QCOMPARE(readFile(path(name)), readFile(path(QString(name).replace("whole", "part"))));
        }
        QVERIFY(readFile(path("whole-00.png")) != readFile(path("whole-01.png")));
    }

    void everyKindOfJobArrayCoversAllFrames() {
        writeFile(path("frames.sh"), "#!/bin/bash\nIFS=-: read -r a b s <<<\"$4\"; seq $a $s $b\n");
        QFile::setPermissions(path("frames.sh"), QFile::ReadOwner | QFile::ExeOwner);
        // The variables are those that Slurm's manual gives for --array=4-6, 1-7:3 and 1,2,9.
        for (const auto& [ids, step, repeats] : {std::tuple("4 5 6", 1, 1), {"1 4 7", 3, 1}, {"1 2 9", 1, 3}}) {
            const QString tasks = QString("export BURIN=./frames.sh SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_STEP=%1 "
                                          "SLURM_ARRAY_TASK_MIN=$1 SLURM_ARRAY_TASK_MAX=$3; for id; do "
                                          "SLURM_ARRAY_TASK_ID=$id bash \"$0\" 10 20 in; done")
                                      .arg(step);
            const QByteArrayList drawn =
                runTool("bash",
                        QStringList{"-c", tasks, sourcePath("packaging/farm/render.sbatch")} + QString(ids).split(' '))
                    .split('\n');
            for (int frame = 10; frame <= 20; ++frame) {
                QCOMPARE(drawn.count(QByteArray::number(frame)), repeats);
            }
        }
    }

    void aVideoStatesAndKeepsItsColours() {
        QCOMPARE(render("gem.obj --size 64x64 --zoom 0.2 --frames 0-1 --set paper.color=#20c040 -o a.mp4").exitCode, 0);
        QCOMPARE(
            runTool(
                "ffprobe",
                QString("-v error -show_entries stream=color_space,color_primaries,color_transfer -of csv=p=0 a.mp4")
                    .split(' '))
                .trimmed(),
            "bt709,bt709,bt709");
        const QByteArray pixels = runTool(
            "ffmpeg",
            QString("-v error -i a.mp4 -vf scale=in_color_matrix=bt709 -f rawvideo -pix_fmt rgb24 -").split(' '));
        VERIFY_NEAR(
            glm::distance(vec3(uchar(pixels.at(0)), uchar(pixels.at(1)), uchar(pixels.at(2))), vec3(0x20, 0xC0, 0x40)),
            0, 5);
    }

    void aTurntableTurnsOnceAndResumes() {
        const QString turn = "gem.obj --size 160x120 --turntable --turn 1 --fps 4 -o t####.png";
        writeFile(path("t0001.png"), "kept");
        QCOMPARE(render(turn + " --resume").exitCode, 0);
        QCOMPARE(files("t*"), (QStringList{"t0000.png", "t0001.png", "t0002.png", "t0003.png"}));
        QCOMPARE(readFile(path("t0001.png")), "kept");
        QCOMPARE(render(turn + " --frames 4").exitCode, 0);
        QCOMPARE(readFile(path("t0004.png")), readFile(path("t0000.png")));
    }

    void aTourRestsAtEachView() {
        const QString shot = "sample:arm --size 160x120 ";
        QCOMPARE(render(shot + "--tour --frames 72 -o tour.png").exitCode, 0);
        QCOMPARE(render(shot + "--view Hand -o view.png").exitCode, 0);
        QCOMPARE(readFile(path("tour.png")), readFile(path("view.png")));
        VERIFY_CONTAINS(render("gem.obj --tour -o ##.png").errors, "gem.obj: a tour needs");
    }

    void aFullDiskIsToldAndLeavesNoFile() {
#ifdef Q_OS_WIN
        QSKIP("It needs a POSIX shell.");
#endif
        for (const QString output : {"full.mp4 --turntable --fps 6", "full.gif --turntable --fps 6", "full.png"}) {
            const QString script = R"(trap '' XFSZ; ulimit -f 2; "$0" render gem.obj --size 640x480 -o )" + output;
            const QString said = runTool("sh", {"-c", script, programPath()});
            QVERIFY2(said.startsWith("failed: burin: full.") && !said.contains("Unknown error"), qPrintable(said));
            QCOMPARE(files("full*"), QStringList());
        }
    }

    void anLfsPointerIsToldWhateverItStandsFor() {
        writeFile(path("paper.png"), "version https://git-lfs.github.com/spec/v1\n");
        QVERIFY(render("paper.png -o out.png").errors.contains("git lfs pull"));
    }

    void videosGoThroughFfmpegUnderAnyName() {
        for (const QString name : {"pipe:%d'.mp4", "loop.gif"}) {
            QCOMPARE(render("gem.obj --size 161x121 --turntable --turn 1 --fps 6 -o " + name).exitCode, 0);
            QCOMPARE(runTool("ffprobe", {"-v", "error", "-count_frames", "-show_entries", "stream=nb_read_frames",
                                         "-of", "csv=p=0", "file:" + name})
                         .trimmed(),
                     "6");
        }
    }

    void anInterruptedPrintLeavesNothing() {
        QProcess process;
        process.setWorkingDirectory(m_folder->path());
        process.start(programPath(), {"render", "gem.obj", "-o", "big.png", "--size", "20000x20000"});
        QTest::qWait(1500);
        process.terminate();
        QVERIFY(process.waitForFinished(300'000));
        QVERIFY(process.exitStatus() == QProcess::CrashExit || process.exitCode() == 1);
        QCOMPARE(files("*"), QStringList{"gem.obj"});
    }
};

BURIN_TEST(OutputTest)
#include "output_test.moc"
