#pragma once

#include "core/base/progress.h"
#include "core/form/occlusion.h"
#include "core/scene/pose.h"

namespace burin {

/// The occlusion that Burin would draw in one pose, for storing in vertices.
class BakedOcclusion {
public:
    /// It keeps the scene by reference.
    BakedOcclusion(const Scene& scene, Pose pose);

    static bool isReadBy(const Scene& scene, Id object);

    /// The box around all but the backdrops, as the renderer measures it.
    const Bounds& subject() const { return m_subject; }

    /// Divides the triangles of `asset`, a copy of the object's mesh, where they could not hold this pose's occlusion.
    /// Within `moving`, a box in the world, they are made ready for any pose instead. Old vertices keep their places.
    void divide(MeshAsset& asset, Id object, const Bounds& moving, const Progress& progress) const;

    /// For each vertex of such a copy: on its front, and on its back. A solid has the same on both.
    std::vector<vec2> valuesOf(const Mesh& mesh, Id object) const;

private:
    struct Site {
        dvec3 position; ///< In cells.
        dvec3 normal;
        bool hasBack = false;
    };
    using Sites = std::array<Site, 3>;
    class Placer;

    dvec2 airAt(dvec3 place) const;
    float occlusionAt(dvec3 place) const;
    dvec2 occlusionOf(const Site& site) const;
    /// With the shares of the corners.
    dvec2 occlusionBetween(const Sites& corners, dvec3 weights) const;
    bool isUneven(const Sites& corners) const;
    bool isTooLarge(const Sites& corners, const Bounds& moving) const;

    const Scene& m_scene;
    Pose m_pose;
    Bounds m_subject;
    std::map<Id, bool> m_solids; ///< By mesh.
    OcclusionVolume m_volume;
};

} // namespace burin
