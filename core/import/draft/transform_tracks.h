#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Resamples a clip for formats whose keys are whole matrices. A chain is a node followed by some of its ancestors.
/// The scene and the clip must outlive this.
class TransformTracks {
public:
    TransformTracks(const Scene& scene, const Clip& clip);

    /// Ascending times between which the chain moves about linearly; none if the clip leaves it alone.
    std::vector<float> sampleTimes(const std::vector<Id>& chain) const;
    dmat4 matrixAt(const std::vector<Id>& chain, double seconds) const;

private:
    const Scene& m_scene;
    std::multimap<Id, const Channel*> m_channels;
};

} // namespace burin
