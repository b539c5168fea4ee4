#pragma once

#include "core/mesh/adjacency.h"
#include "core/mesh/fields.h"

namespace burin {

/// The unit mean of a triangle's three directions, signed like the first.
vec3 faceDirection(const Mesh& mesh, const DirectionField& directions, size_t triangle);

/// The unit normal that the winding gives, or a vertex's where the triangle has no area.
vec3 faceNormal(const Mesh& mesh, size_t triangle);

/// Whether the direction is so near the normal that rings about it have no course.
bool liesAcross(vec3 normal, vec3 direction);

struct FaceAxes {
    vec3 line{0};
    vec3 cross{0};
};

/// For each triangle of a flat face that lies across its direction, and so would get no lines, axes in that face to
/// use instead. Zero for all others, among them the gently curved top of a dome.
std::vector<FaceAxes> substituteAxes(const Mesh& mesh, const Adjacency& adjacency, const DirectionField& directions);

} // namespace burin
