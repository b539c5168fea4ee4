#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// The measures that lines take from a mesh, so that it draws alike at any scale and in any place.
struct LineSpace {
    explicit LineSpace(const Mesh& mesh) : LineSpace(boundsOf(mesh.positions)) {}
    explicit LineSpace(const Bounds& bounds)
        : center(bounds.center()), diagonal(bounds.diagonal() > 0 ? bounds.diagonal() : 1),
          period(float(diagonal / periodsPerDiagonal)) {}

    /// The multiple of `step` that is nearest to the middle of the mesh, measured along `axis`.
    double middleAlong(vec3 axis, double step) const { return step * std::round(glm::dot(center, dvec3(axis)) / step); }

    /// dot(position, axis), less the whole periods that centre it on zero.
    float along(vec3 axis, vec3 position) const {
        return float(glm::dot(dvec3(position), dvec3(axis)) - middleAlong(axis, period));
    }

    static constexpr double periodsPerDiagonal = 64;

    dvec3 center;
    double diagonal;
    float period;
};

} // namespace burin
