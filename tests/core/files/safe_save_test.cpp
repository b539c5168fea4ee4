#include "core/base/file_io.h"
#include "core/files/scene_file.h"
#include "tests/core/files/fixtures.h"
#include "tests/support/same_scene.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace burin;

class SafeSaveTest : public QObject {
    Q_OBJECT

    const Scene m_small = test::sceneOf(test::planeMesh());
    const Scene m_large = test::sceneOf(test::sphereMesh());
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;

    static bool holds(const QString& path, const Scene& scene) {
        Warnings warnings;
        return test::isSameScene(scene, loadScene(path, {}, warnings));
    }

    bool isUntouched() const {
        return holds(m_path, m_small) && QDir(m_folder->path()).entryList(QDir::Files) == QStringList{"a.burin"};
    }

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath("a.burin");
        saveScene(m_small, m_path);
    }

    void thePreviousVersionIsKept() {
        QFile::setPermissions(m_path, QFile::ReadOwner | QFile::WriteOwner);
        saveScene(m_large, m_path);
        QVERIFY(holds(m_path, m_large));
        QVERIFY(holds(previousVersionPath(m_path), m_small));
        QCOMPARE(QFile::permissions(previousVersionPath(m_path)), QFile::permissions(m_path));
    }

    void damagedAndNewerFilesAreNeverOverwritten() {
        saveScene(m_large, m_path);
        const QByteArray whole = readFile(m_path);
        for (const QByteArray& bytes : {whole.first(900), QByteArray(whole).replace("\"version\": 2", "\"version\": 9"),
                                        QByteArray(whole).replace(whole.size() / 2, 8, "AbCdEfGh")}) {
            writeFile(m_path, bytes);
            VERIFY_CONTAINS(test::errorOf([&] { saveScene(m_small, m_path); }), "Save under another name");
            VERIFY_CONTAINS(test::errorOf([&] { holds(m_path, m_large); }), "a.burin.bak");
            QCOMPARE(readFile(m_path), bytes);
            QVERIFY(holds(previousVersionPath(m_path), m_small));
        }
    }

    void cancellingAtAnyPointChangesNothing() {
        for (const float last : {0.0F, 0.5F, 0.99F}) {
            const Progress progress([last](float fraction, const std::string&) { return fraction <= last; });
            QVERIFY_THROWS_EXCEPTION(Cancelled, saveScene(m_large, m_path, progress));
            QVERIFY(isUntouched());
        }
    }

#ifdef Q_OS_UNIX
    void aFullDiskIsToldAndChangesNothing() {
        saveScene(m_large, m_folder->filePath("size"));
        const auto needed = rlim_t(QFileInfo(m_folder->filePath("size")).size());
        QFile::remove(m_folder->filePath("size"));
        for (const rlim_t room : {rlim_t(0), needed / 2, needed - 1}) {
            const QString message = test::inChildProcess([&] {
                const rlimit limit{room, room};
                std::signal(SIGXFSZ, SIG_IGN);
                setrlimit(RLIMIT_FSIZE, &limit);
                saveScene(m_large, m_path);
            });
            VERIFY_CONTAINS(QString(message), "Free some space");
            QVERIFY(isUntouched());
        }
    }

    void aReadOnlyFolderIsToldAndChangesNothing() {
        constexpr uid_t nobody = 65534;
        QFile::setPermissions(m_path, QFile::Permissions(0x6666));
        QFile::setPermissions(m_folder->path(), QFile::Permissions(0x5555));
        const QString message = test::inChildProcess([&] {
            if (geteuid() != 0 || setuid(nobody) == 0) {
                saveScene(m_large, m_path);
            }
        });
        QFile::setPermissions(m_folder->path(), QFile::Permissions(0x7700));
        VERIFY_CONTAINS(QString(message), "a folder that you may write to");
        QVERIFY(isUntouched());
    }

    void aKillJustBeforeTheEndLeavesTheOldFile() {
        const Progress fatal([](float fraction, const std::string&) { return fraction < 1 || raise(SIGKILL) == 0; });
        QCOMPARE(test::inChildProcess([&] { saveScene(m_large, m_path, fatal); }), "killed");
        QVERIFY(holds(m_path, m_small));
    }

    void aKillAtAnyMomentLeavesWholeFiles() {
        const auto saveForEver = [&] {
            for (bool large = true;; large = !large) {
                saveScene(large ? m_large : m_small, m_path);
            }
        };
        for (int microseconds = 500; microseconds < 60'000; microseconds += 2'900) {
            const auto killLater = [&](int child) {
                usleep(microseconds);
                kill(child, SIGKILL);
            };
            QCOMPARE(test::inChildProcess(saveForEver, killLater), "killed");
            QVERIFY(holds(m_path, m_small) || holds(m_path, m_large));
            const QString previous = previousVersionPath(m_path);
            QVERIFY(!QFile::exists(previous) || holds(previous, m_small) || holds(previous, m_large));
        }
    }
#endif
};

BURIN_TEST(SafeSaveTest)
#include "safe_save_test.moc"
