#include "core/files/data_folder.h"
#include "core/files/recovery.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/same_scene.h"
#include "tests/support/test.h"

#include <csignal>

using namespace burin;

class RecoveryTest : public QObject {
    Q_OBJECT

    const Scene m_scene = test::sceneWithEverything(QDir::temp().filePath("models/square.glb"));

    static bool nothingIsLeft() { return QDir(dataFolder("autosave")).isEmpty(); }

private slots:
    void aRunningStudioIsNotOfferedAndLeavesNothing() {
        {
            AutosaveSlot first;
            AutosaveSlot second;
            first.write(m_scene, {});
            second.write(m_scene, "b.burin");
            second.clear();
            second.write(m_scene, "c.burin");
            QVERIFY(!nothingIsLeft());
            QVERIFY(recoverableScenes().empty());
        }
        QVERIFY(nothingIsLeft());
    }

#ifdef Q_OS_UNIX
    void whatCrashedStudiosLeftIsOffered() {
        const QString original = QDir::temp().filePath("Zeichnung ü.burin");
        AutosaveSlot running;
        running.write(Scene(), {});
        for (const QString& path : {original, QString()}) {
            const auto crash = [&] {
                AutosaveSlot slot;
                slot.write(Scene(), "earlier.burin");
                slot.write(m_scene, path, {}, "Spot");
                raise(SIGKILL);
            };
            QCOMPARE(test::inChildProcess(crash), "killed");
            QTest::qSleep(20);
        }
        QCOMPARE(recoverableScenes().size(), 2U);
        const std::vector<RecoverableScene> left = recoverableScenes();
        QCOMPARE(left.at(0).originalPath, QString());
        QCOMPARE(left.at(1).originalPath, original);
        QCOMPARE(left.at(0).name, "Spot");
        QVERIFY(left[1].time < left[0].time && left[1].time.secsTo(QDateTime::currentDateTime()) < 600);
        for (const RecoverableScene& each : left) {
            Warnings warnings;
            QVERIFY(test::isSameScene(m_scene, recoverScene(each, {}, warnings)));
            discardRecoverable(each);
        }
        running.clear();
        QVERIFY(nothingIsLeft());
    }
#endif
};

BURIN_TEST(RecoveryTest)
#include "recovery_test.moc"
