#pragma once

#include "core/paint/symmetry.h"

namespace burin {

/// Whether the object is shown, and neither it nor anything above it is locked.
bool isPaintable(const Scene& scene, Id object);

/// What is worth keeping from one stroke to the next. It is for one thread; only `surfaces()` may go to others.
class PaintCache {
public:
    const std::shared_ptr<PaintSurfaces>& surfaces() const { return m_surfaces; }

    /// The dab, and after it those of its mirror images that land on paintable objects.
    std::vector<Dab> withImages(const Scene& scene, const Dab& dab, SymmetryAxes axes);
    std::vector<PlacedGuide> withImages(const Scene& scene, const PlacedGuide& guide, SymmetryAxes axes);
    /// Whether a dab on the object can be placed without waiting for a surface to be built.
    bool isReady(const Scene& scene, Id object, SymmetryAxes axes) const;
    /// Forgets what a change of the scene has outdated.
    void follow(const Scene& before, const Scene& scene);

private:
    template <class Placed, class Shape>
    std::vector<Placed> mirror(const Scene& scene, const Placed& placed, const Shape& shape, SymmetryAxes axes);

    std::shared_ptr<PaintSurfaces> m_surfaces = std::make_shared<PaintSurfaces>();
    std::map<Id, Symmetry> m_symmetries;
};

} // namespace burin
