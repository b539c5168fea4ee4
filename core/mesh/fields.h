#pragma once

#include "core/base/paged_array.h"
#include "core/mesh/mesh.h"

namespace burin {

/// For each vertex: in XYZ the unit direction, in mesh space, that lines ring; in W the painted mask, 1 by default.
/// A direction and its opposite mean the same lines.
using DirectionField = PagedArray<vec4>;

/// What is painted on a vertex besides its direction and mask. All but the tone are 0 or 1, and the same on all
/// vertices of a triangle.
struct VertexPaint {
    float tone = 0;    ///< From -1, which turns any tone to ink, to 1, which turns it to paper.
    float locked = 0;  ///< Against guides, brushes and baking.
    float brushed = 0; ///< A brush or a fill gave it its direction,
    float guided = 0;  ///< or a guide did.
    bool operator==(const VertexPaint&) const = default;
};

using PaintField = PagedArray<VertexPaint>;

struct LineCorner {
    /// The line coordinate, whose level sets are the lines, and the cross coordinate. In mesh units, centred on zero.
    vec2 coordinates{0};
    /// Their gradients in mesh space, averaged over the triangles around this corner and signed like `coordinates`.
    /// The renderer picks the line frequency from these, so any step in them shows as a step in line width.
    vec3 lineGradient{0};
    vec3 crossGradient{0};
    /// In a soft border a second set of lines tapers out across these: its two coordinates, and its share of the ink.
    vec3 overlap{0};
    bool operator==(const LineCorner&) const = default;
};

using LineTriangle = std::array<LineCorner, 3>;

/// Where the lines lie on a mesh. It belongs to the bind pose and travels with the vertices.
struct LineField {
    PagedArray<LineTriangle> triangles; ///< One for each triangle of the mesh, or none before the solve.
    /// Across a cut, each coordinate may change sign and jump by a whole multiple of its period. Lines are drawn at
    /// the period times a power of two, so a cut is invisible wherever they are at most one period apart.
    vec2 period{1, 1};
    bool hasCross = false; ///< Whether the cross coordinate was solved. If not, it is zero.

    bool empty() const { return triangles.empty(); }
    bool operator==(const LineField&) const = default;
};

/// The small forms of a mesh, which an engraver would exaggerate. It belongs to the bind pose.
struct ReliefField {
    MeshRef mesh; ///< The one that it was measured on. For any other it counts as missing.
    /// For each vertex: in XYZ how the normal leans from that of a smoothed surface, in mesh space; in W how far the
    /// vertex stands out of that surface, from -1 in a hollow to 1 on a ridge. Both interpolate linearly.
    PagedArray<vec4> values;
    bool operator==(const ReliefField&) const = default;
};

} // namespace burin
