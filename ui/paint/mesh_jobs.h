#pragma once

#include "ui/services/task_runner.h"

#include <deque>

namespace burin {

class Studio;

/// Edits of meshes that take too long for the UI thread. They run in order, and each is one undo step. One whose
/// meshes are painted on meanwhile starts over, so that neither edit is lost. Undo gives up those that are not done.
class MeshJobs : public QObject {
public:
    struct Job {
        QString label; ///< For the history.
        QString title; ///< For the status bar.
        /// Runs on a worker, on a copy of the scene. Only what it does to meshes and their materials counts.
        std::function<void(Scene&, const Progress&)> work;
        /// Optional. Called last, whether or not the edit was made.
        std::function<void()> ended;
    };

    explicit MeshJobs(Studio& studio);

    void add(Job job);
    bool isIdle() const { return m_jobs.empty(); }

private:
    void giveUp();
    void startFirst();
    /// Returns false if the scene has moved on.
    bool commit(const QString& label, const Scene& from, const Scene& to);

    Studio& m_studio;
    std::deque<Job> m_jobs; ///< The first is running.
    TaskId m_task = 0;
    bool m_repeats = false;
};

} // namespace burin
