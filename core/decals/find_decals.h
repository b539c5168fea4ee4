#pragma once

#include "core/decals/flat_faces.h"

namespace burin::decals {

/// One object as it is posed.
struct Body {
    std::span<const Face> faces;
    std::span<const vec3> positions;
    std::span<const uvec3> triangles;
    dmat4 worldFromLocal{1};
    double rounding = 0; ///< How far floats may have moved its vertices, in the world.
};

/// A face that lies on a larger one, in its plane.
struct Decal {
    uint32_t body = 0;
    uint32_t face = 0;
    int layer = 1; ///< 2 if it lies on another decal, and so on.
    bool operator==(const Decal&) const = default;
};

/// Within each body and between them. A side of a body that is pressed against a face from behind is no decal.
std::vector<Decal> findDecals(std::span<const Body> bodies);

} // namespace burin::decals
