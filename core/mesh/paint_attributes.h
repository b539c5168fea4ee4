#pragma once

namespace burin {

/// The attributes in which a baked GLB holds VertexPaint and LineCorner::overlap, where a mesh has any.
inline constexpr const char* paintAttributeName = "_BURIN_PAINT";
inline constexpr const char* overlapAttributeName = "_BURIN_OVERLAP";
/// A painted mesh also brings its relief, which cannot be measured once it is cut.
inline constexpr const char* reliefAttributeName = "_BURIN_RELIEF";

} // namespace burin
