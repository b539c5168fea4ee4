#pragma once

#include "core/base/progress.h"
#include "core/form/occlusion.h"
#include "core/scene/pose.h"

namespace burin {

/// The occlusion that Burin would draw in one pose, for storing in vertices.
class BakedOcclusion {
public:
    /// It keeps the scene and the pose by reference.
    BakedOcclusion(const Scene& scene, const Pose& pose, const Bounds& subject);

    static bool isReadBy(const Scene& scene, Id object);

    /// For each vertex of `asset`, a copy of the object's mesh. Large triangles are divided where they could not hold
    /// it, unless they bend. The old vertices keep their places.
    std::vector<float> bakeInto(MeshAsset& asset, Id object, const Progress& progress) const;

private:
    struct Site {
        dvec3 position; ///< In cells.
        dvec3 normal;
    };

    Site siteOf(const Mesh& mesh, const Deformation& deformation, Id object, size_t vertex) const;
    dvec2 airAt(dvec3 place) const;
    float occlusionAt(const Site& site) const;
    /// With the shares of the corners.
    float occlusionBetween(const std::array<Site, 3>& corners, dvec3 weights) const;
    bool isUneven(const std::array<Site, 3>& corners) const;
    std::vector<float> meansAroundVertices(const Mesh& mesh, const Deformation& deformation, Id object) const;

    const Scene& m_scene;
    const Pose& m_pose;
    OcclusionVolume m_volume;
};

} // namespace burin
