#pragma once

#include "core/decals/flat_faces.h"
#include "core/scene/id.h"

#include <map>

namespace burin::decals {

/// One object as it is posed.
struct Body {
    Id object = noId;
    std::span<const Face> faces;
    std::span<const vec3> positions;
    std::span<const uvec3> triangles;
    dmat4 worldFromLocal{1};
    Bounds box;          ///< In the world.
    double rounding = 0; ///< How far floats may have moved its vertices, in the world.
    bool hasMoved = true;
};

/// An object, and one of its faces.
using FaceName = std::pair<Id, uint32_t>;

/// A face that lies on a larger one, in its plane.
struct Overlap {
    FaceName upper;
    FaceName lower;
};

/// Within each body and between them, where at least one has moved. A side of a body that is pressed against a face
/// from behind does not lie on it.
std::vector<Overlap> findOverlaps(std::span<const Body> bodies);

/// For each face that lies on another: 1, or 2 if that one does too, and so on.
std::map<FaceName, int> layersOf(const std::vector<Overlap>& overlaps);

} // namespace burin::decals
