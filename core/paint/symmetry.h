#pragma once

#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

namespace burin {

struct PlacedGuide {
    Id object = noId;
    Guide guide;
    bool operator==(const PlacedGuide&) const = default;
};

/// The mirror planes of the model that an object belongs to, as it stands unposed. Of the planes through the model's
/// origin, its centre, and the object's own origin and centre, each axis takes the one about which the object is most
/// nearly symmetric. A mirror image may land on another object, as a left sleeve's does on the right one.
class Symmetry {
public:
    Symmetry(const Scene& scene, PaintSurfaces& surfaces, Id object);

    /// The dab's mirror images, without itself and without those that find no surface.
    std::vector<Dab> imagesOf(const Dab& dab, SymmetryAxes axes) const;
    /// The same for a guide. One that lies in a mirror's plane has no image there.
    std::vector<PlacedGuide> imagesOf(const Guide& guide, SymmetryAxes axes) const;

    /// The objects whose surfaces it needs.
    static std::vector<Id> modelOf(const Scene& scene, Id object);

private:
    struct Member {
        Id object;
        PaintSurfaceRef surface;
        dmat4 worldFromMesh;
        dmat4 meshFromWorld;
        Bounds bounds;
    };
    struct Landing {
        const Member* member;
        SurfacePoint point;
        double distance;
    };

    std::vector<dmat4> mirrorsFor(SymmetryAxes axes) const;
    std::optional<Landing> land(const dmat4& mirror, vec3 position, vec3 normal, double reach) const;
    dmat4 slidToFit(const dmat4& mirror, int axis) const;
    double mismatchOf(const dmat4& mirror) const;

    std::vector<Member> m_members; ///< The object itself comes first.
    MeshRef m_uncut;               ///< Its mesh without what paint has added, so that no stroke moves a plane.
    double m_tolerance = 0;
    std::array<dmat4, 3> m_mirrors{};
};

} // namespace burin
