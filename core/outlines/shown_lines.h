#pragma once

#include "core/outlines/surface_lines.h"

namespace burin {

class NearestSurface;

/// Gives the lines of one asset as they are drawn: the found ones, and those drawn by hand. Keep it for an asset that
/// is drawn again: it then redoes only what has changed.
class ShownLines {
public:
    ShownLines();
    ~ShownLines();

    /// Null if there are none. `shown` is the asset itself or its rounded form, on whose linedMeshOf() they then lie.
    SurfaceLinesRef of(LineKind kind, const MeshAsset& asset, const MeshAsset& shown);

private:
    SurfacePoint nearestTo(vec3 position, vec3 facing);
    SurfaceLinesRef bindDrawn(const MeshAsset& asset);
    SurfaceLinesRef moveOver(const SurfaceLines& lines);

    MeshRef m_mesh;
    std::unique_ptr<NearestSurface> m_nearest;
    SharedList<DrawnLine> m_drawn;
    std::array<SurfaceLinesRef, lineKindCount> m_sources;
    std::array<SurfaceLinesRef, lineKindCount> m_bound;
};

/// Whether a line is an edge that is too gentle for the look.
inline bool isTooGentle(const SurfaceLine& line, const ParamSet& look) {
    return line.turn < 0.9 * look.number("outline.creaseAngle");
}

} // namespace burin
