#include "ui/paint/mesh_jobs.h"

#include "ui/studio/studio.h"

namespace burin {

MeshJobs::MeshJobs(Studio& studio) : m_studio(studio) {
    connect(&studio.document(), &Document::replaced, this, &MeshJobs::giveUp);
    // An edit that arrived after an undo would take away the step to redo.
    connect(&studio.document().history(), &QUndoStack::indexChanged, this, [this] {
        if (m_studio.document().history().canRedo()) {
            giveUp();
        }
    });
}

void MeshJobs::giveUp() {
    m_jobs.resize(std::min<size_t>(m_jobs.size(), 1));
    m_studio.tasks().cancel(m_task);
}

void MeshJobs::add(Job job) {
    m_jobs.push_back(std::move(job));
    if (m_jobs.size() == 1) {
        startFirst();
    }
}

void MeshJobs::startFirst() {
    const auto ended = [this] {
        if (!std::exchange(m_repeats, false)) {
            const std::function<void()> last = m_jobs.front().ended;
            m_jobs.pop_front();
            if (last) {
                last();
            }
        }
        if (!m_jobs.empty()) {
            startFirst();
        }
    };
    const Job& job = m_jobs.front();
    m_task = m_studio.tasks().run(
        {.title = job.title, .ended = ended}, [this, job, from = m_studio.scene()](const Progress& progress) {
            Scene to = from;
            job.work(to, progress);
            return [this, label = job.label, from, to] { m_repeats = !commit(label, from, to); };
        });
}

bool MeshJobs::commit(const QString& label, const Scene& from, const Scene& to) {
    Scene scene = m_studio.scene();
    for (const auto& [id, result] : to.meshes) {
        const MeshAsset& source = from.meshes.at(id);
        if (result == source || !scene.meshes.contains(id)) {
            continue;
        }
        MeshAsset& asset = scene.meshes.at(id);
        if (asset.mesh != source.mesh || asset.directions != source.directions || asset.guides != source.guides) {
            return false;
        }
        asset.mesh = result.mesh;
        asset.bakedDirections = result.bakedDirections;
        asset.directions = result.directions;
        asset.guides = result.guides;
        asset.lines = result.lines;
    }
    m_studio.edit(label, [&](Scene& edited) { edited = scene; });
    return true;
}

} // namespace burin
