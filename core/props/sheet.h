#pragma once

#include "core/base/math.h"

#include <functional>
#include <vector>

namespace burin::props {

struct SheetVertex {
    vec3 position{0};
    vec3 normal{0, 1, 0};
    vec2 coordinates{0}; ///< Line and cross, in metres along the surface.
    bool flat = false;   ///< On a flat face, where `prop.lineAngle` turns the lines.
    float along = 0;     ///< From 0 to 1 along a tube, for its joints.
};

/// A surface on its way to becoming a mesh. Vertices are doubled wherever normals or coordinates jump.
struct Sheet {
    std::vector<SheetVertex> vertices;
    std::vector<uvec3> triangles; ///< In any winding: the normals say which side is out.
    vec2 loopLength{0};           ///< For each coordinate, the jump at its seam; 0 if it has none.

    uint32_t add(const SheetVertex& vertex);
    void addTriangle(const std::array<SheetVertex, 3>& corners);
    /// Adds `columns` by `rows` vertices and the faces between them.
    void addGrid(size_t columns, size_t rows, const std::function<SheetVertex(size_t column, size_t row)>& vertexAt);
};

/// The coordinates of a face that looks along Y, and of one that looks along Z.
inline vec2 floorCoordinates(vec3 position) {
    return {position.z, position.x};
}
inline vec2 wallCoordinates(vec3 position) {
    return {-position.y, position.x};
}

/// Bends the XY plane backwards around a cylinder that stands along Y, or around a ball. The origin stays put.
void wrapSheet(Sheet& sheet, float radius, bool aroundBall);

} // namespace burin::props
