#pragma once

#include "core/scene/scene.h"

namespace burin {

/// Where the look's `section.*` parameters put the plane, whether it cuts or not.
struct SectionPlace {
    dvec3 point{0};
    dvec3 outward{0, 0, 1}; ///< The unit normal, towards what is cut away.
};

SectionPlace sectionPlaceOf(const Scene& scene);
/// Switches the cut on, through that place.
void placeSection(ParamSet& look, const SectionPlace& place);

/// The plane in the world, with a unit normal; nothing while it is off. Whatever has a negative keptDepth() is gone.
std::optional<dvec4> sectionPlaneOf(const Scene& scene);

inline double keptDepth(const dvec4& plane, dvec3 point) {
    return glm::dot(plane, dvec4(point, 1));
}

/// Whether the plane cuts away some of the box and keeps some.
bool isCutBy(const dvec4& plane, const Bounds& box);

/// X and Y lie in the plane, and Z points to what is cut away.
dmat4 worldFromSection(const dvec4& plane);

/// Whether this part of an object bounds a solid that shows a face where it is cut.
bool getsCutFace(const Node& object, const Surface& surface);

} // namespace burin
