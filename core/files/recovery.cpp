#include "core/files/recovery.h"

#include "core/base/file_io.h"
#include "core/files/data_folder.h"
#include "core/files/scene_codec.h"
#include "core/files/scene_file.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace burin {
namespace {

QString autosaveFolder() {
    return dataFolder("autosave");
}

/// The small file beside an autosave that holds the path of its original, a zero byte, and its name.
QString originNote(const QString& autosave) {
    return autosave + ".origin";
}

std::unique_ptr<QLockFile> autosaveLock(const QString& autosave) {
    auto lock = std::make_unique<QLockFile>(autosave + ".lock");
    // A lock is stale when its process is gone, never for its age.
    lock->setStaleLockTime(0);
    return lock;
}

bool isAutosaveInUse(const QString& autosave) {
    const std::unique_ptr<QLockFile> lock = autosaveLock(autosave);
    // A full disk makes locking fail too, but must not hide work from recovery.
    return !lock->tryLock(0) && lock->error() == QLockFile::LockFailedError;
}

void removeAutosave(const QString& autosave) {
    QFile::remove(autosave);
    QFile::remove(originNote(autosave));
}

} // namespace

AutosaveSlot::AutosaveSlot()
    : m_file(autosaveFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + '.' + sceneSuffix),
      m_lock(autosaveLock(m_file)) {}

AutosaveSlot::~AutosaveSlot() {
    if (std::uncaught_exceptions() == 0) {
        clear();
    }
}

void AutosaveSlot::write(const Scene& scene, const QString& originalPath, const Progress& progress,
                         const QString& name) {
    const std::lock_guard guard(m_mutex);
    requireFolder(autosaveFolder());
    if (!m_lock->isLocked() && !m_lock->tryLock(0)) {
        throw Error(autosaveFolder(),
                    "Burin cannot autosave here. Free some space, or check the folder's permissions.");
    }
    writeFile(m_file, encodeScene(scene, SceneEncoding::File, m_file, progress));
    const QString original = originalPath.isEmpty() ? QString() : QFileInfo(originalPath).absoluteFilePath();
    writeFile(originNote(m_file), original.toUtf8() + '\0' + name.toUtf8());
}

void AutosaveSlot::clear() {
    const std::lock_guard guard(m_mutex);
    if (m_lock->isLocked()) {
        removeAutosave(m_file);
        m_lock->unlock();
    }
}

std::vector<RecoverableScene> recoverableScenes() {
    std::vector<RecoverableScene> scenes;
    const QDir folder(autosaveFolder());
    for (const QFileInfo& file : folder.entryInfoList({QString("*.") + sceneSuffix}, QDir::Files, QDir::Time)) {
        if (!isAutosaveInUse(file.filePath())) {
            QFile note(originNote(file.filePath()));
            const QByteArrayList fields = (note.open(QIODevice::ReadOnly) ? note.read(1 << 16) : "").split('\0');
            scenes.push_back({file.filePath(), QString::fromUtf8(fields.value(0)), file.lastModified(),
                              QString::fromUtf8(fields.value(1))});
        }
    }
    return scenes;
}

Scene recoverScene(const RecoverableScene& left, const Progress& progress, Warnings& warnings) {
    return loadScene(left.file, progress, warnings);
}

void discardRecoverable(const RecoverableScene& left) {
    if (QFileInfo(left.file).dir() == QDir(autosaveFolder()) && !isAutosaveInUse(left.file)) {
        removeAutosave(left.file);
    }
}

} // namespace burin
