#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

#include <QDateTime>

#include <mutex>

class QLockFile;

namespace burin {

/// Where one open document autosaves. While the slot lives, no other studio offers its scene for recovery.
/// Any thread may call it; a call waits for one that is under way.
class AutosaveSlot {
public:
    /// Touches the disk only at the first write.
    AutosaveSlot();
    /// Clears the slot, unless an exception is ending the program.
    ~AutosaveSlot();
    AutosaveSlot(const AutosaveSlot&) = delete;
    AutosaveSlot& operator=(const AutosaveSlot&) = delete;

    /// `originalPath` is empty for an untitled scene, which may still have a `name`. If this throws, the autosave
    /// before it is still there.
    void write(const Scene& scene, const QString& originalPath, const Progress& progress = {},
               const QString& name = {});
    /// For when the work was saved or given up.
    void clear();

private:
    QString m_file;
    std::unique_ptr<QLockFile> m_lock;
    std::mutex m_mutex;
};

/// Work that a studio left behind when it crashed.
struct RecoverableScene {
    QString file;         ///< The autosave, an ordinary scene file.
    QString originalPath; ///< Empty if the scene was untitled.
    QDateTime time;
    QString name; ///< May be empty.
};

/// The newest first.
std::vector<RecoverableScene> recoverableScenes();
/// The autosave stays until it is discarded, so write the result to a slot of your own first.
Scene recoverScene(const RecoverableScene& left, const Progress& progress, Warnings& warnings);
void discardRecoverable(const RecoverableScene& left);

} // namespace burin
