#include "ui/studio/picker_cache.h"

#include <utility>

namespace burin {

void PickerCache::startOver(const Scene& scene) {
    m_pending.clear();
    follow(scene, {});
}

void PickerCache::follow(const Scene& scene, const Scene& before) {
    constexpr size_t manyTriangles = 50'000;
    std::set<Id> fresh;
    size_t triangles = 0;
    for (const auto& [id, asset] : scene.meshes) {
        if (!before.meshes.contains(id) && !m_pending.contains(id)) {
            fresh.insert(id);
            triangles += asset.mesh->triangles.size();
        }
    }
    if (triangles < manyTriangles) {
        return;
    }
    m_tasks.cancel(m_task);
    m_pending.merge(fresh);
    const auto ended = [this] {
        if (!m_tasks.isRunning(m_task)) {
            m_pending.clear();
            m_isCurrent = false;
        }
    };
    const TaskSpec spec{.finishesInGesture = true, .failed = [](const QString&) {}, .ended = ended};
    m_task = m_tasks.run(spec, [this, scene](const Progress&) {
        return [this, prepared = std::make_shared<ScenePicker>(scene, poseAt(scene, scene.moment))] {
            m_picker = std::move(*prepared);
        };
    });
}

const ScenePicker& PickerCache::picker(const Scene& scene, const Pose& pose) {
    if (std::exchange(m_isCurrent, true)) {
        return m_picker;
    }
    if (m_pending.empty()) {
        m_picker.update(scene, pose);
        return m_picker;
    }
    Scene known = scene;
    for (auto& [id, node] : known.nodes) {
        node.mesh = m_pending.contains(node.mesh) ? noId : node.mesh;
    }
    m_picker.update(known, pose);
    return m_picker;
}

} // namespace burin
