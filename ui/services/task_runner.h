#pragma once

#include "core/base/progress.h"
#include "core/document/document.h"

#include <QThreadPool>

namespace burin {

using TaskId = uint64_t;

struct TaskSpec {
    QString title;   ///< For the status bar: "Baking directions". Without one the task is not shown.
    QString failure; ///< The title of the dialog if it throws: "Could not bake the directions".
    /// The task is cancelled when another scene is opened. Exports, which hold their own copy, need not be.
    bool tiedToScene = true;
    bool cancellable = true; ///< Whether the status bar offers to cancel it.
    /// Usually a result waits for the end of a drag, so that its edit is a step of its own.
    bool finishesInGesture = false;
    /// Called on the UI thread in place of the result, and of the dialog, with the message of what was thrown.
    std::function<void(const QString&)> failed;
    /// Called last on the UI thread, whether the task finished, failed or was cancelled.
    std::function<void()> ended;
};

/// Runs long work off the UI thread, with its progress and a button to cancel it in the status bar.
///
///     studio.tasks().run({"Smoothing", "Could not smooth"}, [&studio, scene = studio.scene()](const Progress& p) {
///         const auto result = smooth(scene, p);                  // On a worker: touch only copies.
///         return [&studio, result] { studio.edit("Smooth", ...); };  // On the UI thread, unless cancelled.
///     });
class TaskRunner : public QObject {
    Q_OBJECT

public:
    using Result = std::function<void()>; ///< May be empty.
    using Work = std::function<Result(const Progress&)>;

    struct Status {
        TaskId id = 0;
        QString title;
        QString stage;
        float fraction = 0;
        bool cancellable = false;
    };

    explicit TaskRunner(const Document& document);
    ~TaskRunner() override;

    TaskId run(TaskSpec spec, Work work);
    /// Its result is dropped, even if the work is done. Ids of tasks that have ended are ignored.
    void cancel(TaskId id);
    bool isRunning(TaskId id) const { return m_tasks.contains(id); }
    bool isIdle() const { return m_tasks.empty(); }
    /// Of the tasks that are not cancelled, oldest first.
    std::vector<Status> statuses() const;
    /// Cancels what can be cancelled, waits for all, and calls nothing back.
    void shutDown();

signals:
    /// A task began or ended.
    void changed();
    void failed(const QString& title, const QString& message);

private:
    struct Task;

    void deliverFinished();
    void deliver(Task& task);

    const Document& m_document;
    std::map<TaskId, std::shared_ptr<Task>> m_tasks;
    TaskId m_lastId = 0;
    QThreadPool m_pool;
};

/// Runs `work`. Returns what it threw in words for the user, or nothing if it ended well or was cancelled.
std::optional<QString> failureOf(const std::function<void()>& work);

} // namespace burin
