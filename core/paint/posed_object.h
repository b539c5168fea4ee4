#pragma once

#include "core/paint/brush.h"
#include "core/scene/pose.h"

namespace burin {

/// Translates between an object as it stands in a pose and its mesh in the bind pose.
class PosedObject {
public:
    PosedObject(const Scene& scene, const Pose& pose, Id object);

    dvec3 positionAt(const SurfacePoint& point) const;
    dvec3 normalAt(const SurfacePoint& point) const;
    /// The stored direction there, as the axis in world space that the lines ring.
    vec3 axisAt(const SurfacePoint& point, const DirectionField& directions) const;

    /// A dab at full strength, from its radius and three vectors in world space.
    Dab dabAt(const SurfacePoint& point, double radius, dvec3 toEye, dvec3 along, dvec3 axis) const;

private:
    dmat3 worldFromMeshAt(const SurfacePoint& point) const;
    dvec3 tangentInMesh(uint32_t triangle, dvec3 tangent) const;

    Id m_object;
    MeshRef m_mesh;
    Deformation m_deformation;
    dmat4 m_worldFromObject;
};

} // namespace burin
