#pragma once

#include "core/picking/scene_picker.h"
#include "ui/services/task_runner.h"

#include <set>

namespace burin {

/// The index of the open scene for rays. Large meshes that enter the scene are indexed in the background, and rays pass
/// through them until then, which is sooner than they show.
class PickerCache {
public:
    explicit PickerCache(TaskRunner& tasks) : m_tasks(tasks) {}

    void startOver(const Scene& scene);
    /// After every change.
    void follow(const Scene& scene, const Scene& before);
    void forgetPose() { m_isCurrent = false; }
    const ScenePicker& picker(const Scene& scene, const Pose& pose);

private:
    TaskRunner& m_tasks;
    ScenePicker m_picker;
    bool m_isCurrent = false;
    std::set<Id> m_pending; ///< Meshes.
    TaskId m_task = 0;
};

} // namespace burin
