#include "ui/document/autosave.h"

#include "core/files/recovery.h"
#include "ui/document/scene_files.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

#include <QLocale>
#include <QSettings>

namespace burin {
namespace {

class Autosave : public QObject {
public:
    Autosave(Studio& studio, SceneFiles& files) : QObject(&studio), m_studio(studio), m_files(files) {
        constexpr double usualSeconds = 20;
        const double seconds = QSettings().value("autosave/seconds", usualSeconds).toDouble();
        m_timer.setSingleShot(true);
        m_timer.setInterval(int(1000 * (seconds > 0 ? std::min(seconds, 3600.0) : usualSeconds)));
        const QUndoStack& history = studio.document().history();
        connect(&history, &QUndoStack::indexChanged, this, &Autosave::review);
        connect(&history, &QUndoStack::cleanChanged, this, &Autosave::review);
        connect(&studio.document(), &Document::gestureEnded, this, &Autosave::writeIfDue, Qt::QueuedConnection);
        connect(&m_timer, &QTimer::timeout, this, [this] {
            m_due = true;
            writeIfDue();
        });
    }

    /// Returns whether there was anything to offer.
    bool offerRecovery() {
        enum Answer { Recover, Discard };
        const std::vector<RecoverableScene> scenes = recoverableScenes();
        for (const RecoverableScene& left : scenes) {
            const QString name = left.originalPath.isEmpty() ? left.name : left.originalPath;
            const int answer = askChoice(&m_studio.window(), "Recover unsaved work?",
                                         QString("Burin did not close properly. %1 was autosaved on %2.")
                                             .arg(name.isEmpty() ? "An untitled scene" : name,
                                                  QLocale().toString(left.time, QLocale::ShortFormat)),
                                         {"Recover", "Discard", "Later"});
            if (answer == Recover) {
                recover(left);
            }
            if (answer != Discard) {
                break;
            }
            discardRecoverable(left);
        }
        return !scenes.empty();
    }

private:
    void recover(const RecoverableScene& left) {
        const auto read = [left](const Progress& progress, Warnings& warnings) {
            return recoverScene(left, progress, warnings);
        };
        m_files.load(left.name.isEmpty() ? "Recovered scene" : left.name, left.originalPath, read, [this, left] {
            m_studio.document().history().resetClean();
            m_recovered = left;
            m_due = true;
            writeIfDue();
        });
    }

    void review() {
        if (m_studio.document().isModified()) {
            if (!m_timer.isActive()) {
                m_timer.start();
            }
            return;
        }
        m_timer.stop();
        m_due = false;
        // Clearing waits for a write, so one that is under way clears when it has ended.
        m_clearAfterWrite = m_studio.tasks().isRunning(m_task);
        m_clearAfterWrite ? m_studio.tasks().cancel(m_task) : m_slot->clear();
    }

    void writeIfDue() {
        const Document& document = m_studio.document();
        if (!m_due || document.isInGesture() || m_studio.tasks().isRunning(m_task)) {
            return;
        }
        m_due = false;
        const auto failed = [this](const QString& message) {
            m_studio.warn({"Could not autosave. " + message});
            m_timer.start();
        };
        const auto ended = [this] {
            if (std::exchange(m_clearAfterWrite, false)) {
                m_slot->clear();
            }
            writeIfDue();
        };
        const auto write = [slot = m_slot, scene = m_studio.sceneAsShown(), path = document.path(),
                            name = document.name(),
                            recovered = std::exchange(m_recovered, std::nullopt)](const Progress& progress) {
            slot->write(scene, path, progress, name);
            // What a crash left goes only now that the work is safe again.
            if (recovered) {
                discardRecoverable(*recovered);
            }
            return TaskRunner::Result();
        };
        m_task = m_studio.tasks().run({.failed = failed, .ended = ended}, write);
    }

    Studio& m_studio;
    SceneFiles& m_files;
    std::shared_ptr<AutosaveSlot> m_slot = std::make_shared<AutosaveSlot>();
    std::optional<RecoverableScene> m_recovered;
    QTimer m_timer;
    TaskId m_task = 0;
    bool m_due = false;
    bool m_clearAfterWrite = false;
};

} // namespace

void installAutosave(Studio& studio, SceneFiles& files) {
    auto* autosave = new Autosave(studio, files);
    QObject::connect(&studio, &Studio::started, autosave, &Autosave::offerRecovery, Qt::QueuedConnection);
    studio.actions().add(
        {"file.recover", "Reco&ver Unsaved Work…", "File", 190, {}, {}, "Opens what a crash left behind."},
        [&studio, autosave] {
            if (!autosave->offerRecovery()) {
                studio.notify("There is nothing to recover.");
            }
        });
}

} // namespace burin
