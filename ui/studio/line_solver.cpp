#include "ui/studio/line_solver.h"

#include "core/pipeline/missing_lines.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

struct LineJob {
    LineRequest request;
    MeshAsset asset;
    LineField result;

    bool isCurrentIn(const Scene& scene) const {
        const auto found = scene.meshes.find(request.mesh);
        return found != scene.meshes.end() && found->second.mesh == asset.mesh &&
               found->second.directions == asset.directions && found->second.lines == asset.lines;
    }

    /// Whether other lines for the same directions came first, as when a stroke settles.
    bool isOvertakenIn(const Scene& scene) const {
        const auto found = scene.meshes.find(request.mesh);
        return found != scene.meshes.end() && found->second.directions == asset.directions &&
               found->second.lines != asset.lines;
    }
};

class LineSolver : public QObject {
public:
    explicit LineSolver(Studio& studio) : QObject(&studio), m_studio(studio) {
        connect(&studio.document(), &Document::changed, this, &LineSolver::review);
        connect(&studio.document(), &Document::gestureEnded, this, &LineSolver::review);
    }

private:
    void review() {
        if (m_studio.document().isInGesture()) {
            return;
        }
        const auto isStale = [this](const LineJob& job) { return !job.isCurrentIn(m_studio.scene()); };
        std::erase_if(m_failed, isStale);
        if (m_running.empty()) {
            start();
        } else if (std::ranges::all_of(m_running, isStale)) {
            m_studio.tasks().cancel(m_task);
        }
    }

    /// Small meshes go together, so that a scene of many parts is not redrawn for each.
    std::vector<LineJob> nextBatch() const {
        constexpr size_t batchTriangles = 60'000;
        std::vector<LineJob> batch;
        size_t triangles = 0;
        for (const LineRequest& request : missingLines(m_studio.scene())) {
            const auto isSame = [&](const LineJob& job) { return job.request.mesh == request.mesh; };
            if (triangles < batchTriangles && std::ranges::none_of(m_failed, isSame)) {
                batch.push_back({request, m_studio.scene().meshes.at(request.mesh), {}});
                triangles += batch.back().asset.mesh->triangles.size();
            }
        }
        return batch;
    }

    void start() {
        m_running = nextBatch();
        if (m_running.empty()) {
            return;
        }
        const auto ended = [this] {
            m_running.clear();
            review();
        };
        const TaskSpec spec{.title = "Solving lines", .cancellable = false, .ended = ended};
        m_task = m_studio.tasks().run(spec, [this, jobs = m_running](const Progress& progress) mutable {
            std::vector<std::optional<QString>> failures;
            const float share = 1.0F / float(jobs.size());
            for (LineJob& job : jobs) {
                const Progress part = progress.part(share * float(failures.size()), share * float(failures.size() + 1));
                failures.push_back(
                    failureOf([&] { job.result = completedLines(job.asset, job.request.withCross, part); }));
                part.report(1);
            }
            return [this, jobs, failures] { adopt(jobs, failures); };
        });
    }

    void adopt(const std::vector<LineJob>& jobs, const std::vector<std::optional<QString>>& failures) {
        for (size_t index = 0; index < jobs.size(); ++index) {
            const LineJob& job = jobs[index];
            const std::optional<QString>& failure = failures[index];
            if (failure) {
                m_studio.warn({QString("\"%1\" keeps classic lines: %2").arg(job.asset.name, *failure)});
            }
            if (failure || job.result.empty()) {
                m_failed.push_back(job);
            } else if (!job.isOvertakenIn(m_studio.scene())) {
                m_studio.document().adoptLines(job.request.mesh, job.asset, job.result);
            }
        }
    }

    Studio& m_studio;
    TaskId m_task = 0;
    std::vector<LineJob> m_running;
    std::vector<LineJob> m_failed; ///< Not tried again until they change.
};

} // namespace

void installLineSolver(Studio& studio) {
    new LineSolver(studio);
}

} // namespace burin
