#include "ui/services/task_runner.h"

#include <atomic>
#include <mutex>

namespace burin {

struct TaskRunner::Task {
    TaskSpec spec;
    std::atomic<bool> cancelled = false;
    std::atomic<bool> finished = false;
    Result result;
    std::optional<QString> failure;

    std::mutex progressMutex;
    float fraction = 0;
    std::string stage;
};

std::optional<QString> failureOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Cancelled&) {
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return "There is not enough memory. Close other programs, or use a smaller model or picture.";
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return std::nullopt;
}

TaskRunner::TaskRunner(const Document& document) : m_document(document) {
    // Tasks spread their own work over the cores; here a save must never wait for a solve.
    constexpr int mostAtOnce = 16;
    m_pool.setMaxThreadCount(mostAtOnce);
    connect(&document, &Document::gestureEnded, this, &TaskRunner::deliverFinished, Qt::QueuedConnection);
    connect(&document, &Document::replaced, this, [this] {
        for (const auto& [id, task] : m_tasks) {
            if (task->spec.tiedToScene) {
                task->cancelled = true;
            }
        }
    });
}

TaskRunner::~TaskRunner() {
    shutDown();
}

TaskId TaskRunner::run(TaskSpec spec, Work work) {
    const auto task = std::make_shared<Task>();
    task->spec = std::move(spec);
    const TaskId id = ++m_lastId;
    m_tasks.emplace(id, task);
    m_pool.start([this, task, work = std::move(work)] {
        const Progress progress([task = task.get()](float fraction, const std::string& stage) {
            const std::scoped_lock lock(task->progressMutex);
            task->fraction = fraction;
            task->stage = stage;
            return !task->cancelled;
        });
        task->failure = failureOf([&] { task->result = work(progress); });
        task->finished = true;
        QMetaObject::invokeMethod(this, &TaskRunner::deliverFinished, Qt::QueuedConnection);
    });
    emit changed();
    return id;
}

void TaskRunner::cancel(TaskId id) {
    if (const auto found = m_tasks.find(id); found != m_tasks.end()) {
        found->second->cancelled = true;
        emit changed();
    }
}

std::vector<TaskRunner::Status> TaskRunner::statuses() const {
    std::vector<Status> statuses;
    for (const auto& [id, task] : m_tasks) {
        const std::scoped_lock lock(task->progressMutex);
        if (!task->cancelled) {
            statuses.push_back(
                {id, task->spec.title, QString::fromStdString(task->stage), task->fraction, task->spec.cancellable});
        }
    }
    return statuses;
}

void TaskRunner::shutDown() {
    for (const auto& [id, task] : m_tasks) {
        task->cancelled = task->spec.cancellable || task->spec.tiedToScene;
    }
    m_pool.waitForDone();
    m_tasks.clear();
}

void TaskRunner::deliverFinished() {
    const auto isDue = [this](const auto& entry) {
        return entry.second->finished && (entry.second->spec.finishesInGesture || !m_document.isInGesture());
    };
    // A result may start tasks or run a dialog's event loop, so the search starts over each time.
    for (auto due = std::ranges::find_if(m_tasks, isDue); due != m_tasks.end();
         due = std::ranges::find_if(m_tasks, isDue)) {
        const std::shared_ptr<Task> task = m_tasks.extract(due).mapped();
        deliver(*task);
        emit changed();
    }
}

void TaskRunner::deliver(Task& task) {
    if (!task.cancelled) {
        const std::optional<QString> failure = task.result ? failureOf(task.result) : task.failure;
        if (failure && task.spec.failed) {
            task.spec.failed(*failure);
        } else if (failure) {
            emit failed(task.spec.failure.isEmpty() ? task.spec.title + " failed" : task.spec.failure, *failure);
        }
    }
    if (task.spec.ended) {
        task.spec.ended();
    }
}

} // namespace burin
