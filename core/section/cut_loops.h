#pragma once

#include "core/mesh/mesh.h"

#include <span>

namespace burin {

/// A posed mesh, of which only `parts` count.
struct CutBody {
    std::span<const vec3> positions;
    std::span<const uvec3> triangles;
    std::vector<MeshPart> parts;
    dmat4 worldFromLocal{1};
    bool holdsOthers = false; ///< Another object stands within it.
};

/// A closed curve in the X and Y of worldFromSection(). It has the solid on its left.
struct CutLoop {
    std::vector<dvec2> points;
    double area = 0; ///< Negative round a hole.
    Bounds box;
    uint32_t triangle = 0; ///< One of those that it runs through.

    bool contains(dvec2 point) const;
};

/// Where the plane meets the body. Solids that touch keep a loop each, small holes in a surface are bridged, and a
/// sheet that is wide open has none.
std::vector<CutLoop> cutLoopsOf(const CutBody& body, const dvec4& plane);

} // namespace burin
