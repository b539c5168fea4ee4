#include "core/paint/posed_object.h"

namespace burin {

PosedObject::PosedObject(const Scene& scene, const Pose& pose, Id object)
    : m_object(object), m_mesh(scene.meshes.at(scene.nodes.at(object).mesh).mesh),
      m_deformation(deformationOf(scene, pose, object)), m_worldFromObject(pose.worldFromNode.at(object)) {}

dvec3 PosedObject::positionAt(const SurfacePoint& point) const {
    dvec3 sum(0);
    for (int corner = 0; corner < 3; ++corner) {
        const uint32_t vertex = m_mesh->triangles[point.triangle][corner];
        sum += dvec3(deformVertex(*m_mesh, m_deformation, vertex).position) * double(point.barycentric[corner]);
    }
    return transformPoint(m_worldFromObject, sum);
}

dvec3 PosedObject::normalAt(const SurfacePoint& point) const {
    const dvec3 normal(interpolate(*m_mesh, m_mesh->normals, point));
    return normalizeOr(normal * glm::inverse(worldFromMeshAt(point)), {0, 1, 0});
}

vec3 PosedObject::axisAt(const SurfacePoint& point, const DirectionField& directions) const {
    const uvec3 corners = m_mesh->triangles[point.triangle];
    const vec3 first(directions[corners.x]);
    vec3 sum(0);
    for (int corner = 0; corner < 3; ++corner) {
        sum += alignedWith(vec3(directions[corners[corner]]), first) * point.barycentric[corner];
    }
    return normalizeOr(dvec3(sum) * glm::inverse(worldFromMeshAt(point)), first);
}

Dab PosedObject::dabAt(const SurfacePoint& point, double radius, dvec3 toEye, dvec3 along, dvec3 axis) const {
    const dmat3 worldFromMesh = worldFromMeshAt(point);
    const dmat3 meshFromWorld = glm::inverse(worldFromMesh);
    return {.object = m_object,
            .point = point,
            .brushFromMesh = mat3(worldFromMesh / radius),
            .toEye = normalizeOr(meshFromWorld * toEye, {0, 0, 1}),
            .along = normalizeOr(tangentInMesh(point.triangle, along), normalizeOr(meshFromWorld * along, {1, 0, 0})),
            // An axis stands for the planes across it, so it maps as a normal does.
            .axis = normalizeOr(axis * worldFromMesh, {0, 1, 0}),
            .mirrored = glm::determinant(worldFromMesh) < 0};
}

dmat3 PosedObject::worldFromMeshAt(const SurfacePoint& point) const {
    dmat3 blend(0);
    for (int corner = 0; corner < 3; ++corner) {
        blend += dmat3(skinMatrix(*m_mesh, m_deformation, m_mesh->triangles[point.triangle][corner])) *
                 double(point.barycentric[corner]);
    }
    const dmat3 linear = dmat3(m_worldFromObject) * blend;
    // An object that is scaled flat can still be hit, but its matrix has no inverse.
    return glm::determinant(linear) != 0 ? linear : dmat3(1);
}

// Morphs, and the change of weights across a joint, shear the surface in ways that no joint's matrix tells. The
// triangle's own corners do.
dvec3 PosedObject::tangentInMesh(uint32_t triangle, dvec3 tangent) const {
    const dmat3 bind = [&] {
        const uvec3 corners = m_mesh->triangles[triangle];
        const dvec3 origin(m_mesh->positions[corners.x]);
        return dmat3(dvec3(m_mesh->positions[corners.y]) - origin, dvec3(m_mesh->positions[corners.z]) - origin,
                     dvec3(normalizeOr(areaVector(*m_mesh, triangle), vec3(0))));
    }();
    const dvec3 origin = positionAt({triangle, {1, 0, 0}});
    const dmat3 posed(positionAt({triangle, {0, 1, 0}}) - origin, positionAt({triangle, {0, 0, 1}}) - origin,
                      worldFromMeshAt({triangle, vec3(1.0F / 3)}) * bind[2]);
    return bind * (glm::inverse(posed) * tangent);
}

} // namespace burin
