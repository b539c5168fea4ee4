#pragma once

#include "core/scene/pose.h"

namespace burin {

/// How the clips of a scene move its surfaces against each other, judged by a few vertices of each object.
class SceneMotion {
public:
    /// `size` is the diagonal of the scene's subject.
    SceneMotion(const Scene& scene, double size);

    /// Around all that moves, wherever it gets to. Empty if nothing does.
    const Bounds& range() const { return m_range; }

    /// For each clip, times between which things change about equally, from its start to its end. With few to spend
    /// they lie farther apart. Empty if not even the ends of all clips can be afforded.
    std::vector<std::vector<double>> keyTimes(size_t mostInAll) const;

private:
    /// For each clip: times, and how much has changed up to each, in sizes of the subject.
    std::vector<std::vector<dvec2>> m_courses;
    Bounds m_range;
};

} // namespace burin
