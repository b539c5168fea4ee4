#include "ui/paint/mesh_jobs.h"

#include "core/editing/node_sets.h"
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
    while (m_jobs.size() > 1) {
        const std::function<void()> ended = m_jobs.back().ended;
        m_jobs.pop_back();
        if (ended) {
            ended();
        }
    }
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
        if (scene.meshes.at(id) != source) {
            return false;
        }
        scene.meshes.at(id) = result;
        for (const Id user : usersOfMesh(scene, id)) {
            std::vector<QString>& materials = scene.nodes.at(user).materials;
            if (!from.nodes.contains(user) || from.nodes.at(user).materials != materials) {
                return false;
            }
            materials = to.nodes.at(user).materials;
        }
    }
    for (const auto& [name, material] : to.materials) {
        if (!from.materials.contains(name)) {
            scene.materials.try_emplace(name, material);
        }
    }
    m_studio.edit(label, [&](Scene& edited) { edited = scene; });
    return true;
}

} // namespace burin
