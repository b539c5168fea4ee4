#include "core/import/isolated_import.h"
#include "tests/core/import/model_files.h"
#include "tests/support/test.h"

#include <QCoreApplication>

using namespace burin;
using namespace burin::test;

namespace {

/// Lets the test program serve as its own worker.
void serveAsWorkerIfAsked() {
    if (QCoreApplication::arguments().value(1) == importWorkerFlag) {
        QDir(qEnvironmentVariable("XDG_CONFIG_HOME")).rmdir(qEnvironmentVariable("XDG_CONFIG_HOME"));
        std::_Exit(runImportWorker(QCoreApplication::arguments()));
    }
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(serveAsWorkerIfAsked)

class IsolationTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;
    Warnings m_warnings;

    QString errorFor(const QString& path) {
        return errorOf([&] { importModelIsolated(path, {}, m_warnings); });
    }
    QString triangle() const {
        return m_folder.write("-ein Dreieck 100%41 三.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 2 4");
    }
    QString script(const QByteArray& command) const {
        QString path = m_folder.write("worker.sh", "#!/bin/sh\n" + command + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return path;
    }

private slots:
    void init() { setImportWorkerProgram(QCoreApplication::applicationFilePath(), {.memoryBytes = 200 << 20}); }
    void cleanup() { setImportWorkerProgram({}); }

    void givesWhatThisProcessWould() {
        Warnings here;
        Warnings there;
        const Scene isolated = importModelIsolated(triangle(), {}, there);
        const Scene direct = importModel(triangle(), {}, here);
        QVERIFY(isolated.nodes == direct.nodes && firstMesh(isolated) == firstMesh(direct));
        QVERIFY(isolated.meshes.begin()->second.source == direct.meshes.begin()->second.source);
        QCOMPARE(there.size(), 1);
        QCOMPARE(there, here);
        const QString empty = m_folder.write("points.obj", "v 0 0 0");
        QCOMPARE(errorFor(empty), errorOf([&] { importModel(empty, {}, here); }));
    }

    void carriesRigsClipsAndTextures() {
        REQUIRE_SHARED();
        const QString path = sharedPath("models/fox.glb");
        const Scene there = importModelIsolated(path, {}, m_warnings);
        const Scene here = importModel(path, {}, m_warnings);
        QVERIFY(there.nodes == here.nodes && there.skins == here.skins && firstMesh(there) == firstMesh(here));
        QVERIFY(*there.clips.at(2) == *here.clips.at(2));
        QCOMPARE(there.meshes.begin()->second.surfaces[0].texture->encoded(),
                 here.meshes.begin()->second.surfaces[0].texture->encoded());
    }

    void limitsAreRefusedUnderTheMemoryCap() {
        GltfSample sample;
        sample.set("accessors/1/count", 3e9);
        VERIFY_CONTAINS(errorFor(m_folder.write("vast.gltf", sample.text())), "10 million triangles");
        VERIFY_CONTAINS(errorFor(m_folder.write("vast.stl", QByteArray(134, '\xF0'))), "10 million");
        QFile sparse(m_folder.write("vast.obj", "v"));
        QVERIFY(sparse.resize(qint64(3) << 30));
        VERIFY_CONTAINS(errorFor(sparse.fileName()), "2 GiB");
    }

    void memoryIsCapped() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("The sanitizer cannot run under a memory cap.");
#endif
        GltfSample sample;
        sample.setAttribute("POSITION", sample.addAccessor({}, 5126, "VEC3", 29'000'000));
        VERIFY_CONTAINS(errorFor(m_folder.write("zeros.gltf", sample.text())), "more memory");
    }

#ifdef Q_OS_UNIX
    void aCrashBecomesAnError() {
        setImportWorkerProgram(script("ulimit -c 0; kill -ABRT $$"));
        VERIFY_CONTAINS(errorFor(triangle()), "三.obj: the reader crashed");
        setImportWorkerProgram(script("echo this is no message of a worker"));
        VERIFY_CONTAINS(errorFor(triangle()), "the reader crashed");
    }

    void aHangIsCutShortOrCancelled() {
        setImportWorkerProgram(script("exec sleep 600"), {.seconds = 0.2});
        VERIFY_CONTAINS(errorFor(triangle()), "longer than the limit");
        setImportWorkerProgram(script("exec sleep 600"));
        int reports = 0;
        const Progress impatient([&](float, const std::string&) { return ++reports < 3; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, importModelIsolated(triangle(), impatient, m_warnings));
    }
#endif
};

BURIN_TEST(IsolationTest)
#include "isolation_test.moc"
