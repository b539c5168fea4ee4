#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

#include <atomic>
#include <future>

namespace burin {

/// Measures a scene's relief and finds its outlines on a thread of its own, while its directions and lines are solved.
/// Destroying it cancels.
class EarlyRelief {
public:
    explicit EarlyRelief(Scene scene);
    ~EarlyRelief() { m_isAbandoned = true; }

    /// Waits for the result. A mesh that has changed meanwhile is measured again.
    void addTo(Scene& scene, const Progress& progress);

private:
    std::atomic<bool> m_isAbandoned = false;
    std::future<Scene> m_measured;
};

} // namespace burin
