#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Where every node is at one moment.
struct Pose {
    std::map<Id, dmat4> worldFromNode;
    std::map<Id, std::vector<float>> morphWeights; ///< Only for nodes that have any.
};

Pose poseAt(const Scene& scene, const Moment& moment = {});

/// How skin and morphs bend one object's mesh, within the object's own space.
struct Deformation {
    std::vector<mat4> objectFromMesh; ///< For each joint; empty without a skin.
    std::vector<float> morphWeights;  ///< Empty if all are zero.

    bool isRigid() const { return objectFromMesh.empty() && morphWeights.empty(); }
    bool operator==(const Deformation&) const = default;
};

Deformation deformationOf(const Scene& scene, const Pose& pose, Id object);

/// The blend of the joints that move a vertex.
mat4 skinMatrix(const Mesh& mesh, const Deformation& deformation, size_t vertex);

struct DeformedVertex {
    vec3 position;
    vec3 normal;
    mat3 objectFromMesh; ///< Carries directions along.
};

DeformedVertex deformVertex(const Mesh& mesh, const Deformation& deformation, size_t vertex);

std::vector<dvec3> worldPositions(const Scene& scene, const Pose& pose, Id object);
/// The vertices of the given objects or, if none are given, of all that are shown.
std::vector<dvec3> shownPoints(const Scene& scene, const Pose& pose, const std::vector<Id>& objects = {});
Bounds shownBounds(const Scene& scene, const Pose& pose);

} // namespace burin
