#pragma once

namespace burin {

/// The attributes in which a baked GLB holds VertexPaint and LineCorner::overlap, where a mesh has any.
inline constexpr const char* paintAttributeName = "_BURIN_PAINT";
inline constexpr const char* overlapAttributeName = "_BURIN_OVERLAP";

} // namespace burin
