#pragma once

#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

namespace burin {

/// A Part is all that is connected; a Region ends at sharp edges.
enum class FillExtent { Object, Part, Region };

/// Along lays the lines the way of Dab::along.
enum class FillContent { Axis, Baked, Mask, NoMask, Along };

struct Fill {
    FillExtent extent = FillExtent::Region;
    FillContent content = FillContent::Axis;
    double sharpAngle = 30; ///< In degrees, between two faces.
    bool hardSeam = true;   ///< Without it, the fill fades out over the triangles around it.
    bool operator==(const Fill&) const = default;
};

/// For each triangle, whether a fill that begins at `seed` covers it.
std::vector<bool> filledTriangles(const PaintSurface& surface, uint32_t seed, const Fill& fill);

/// Fills from the dab's point, and solves the lines there. A hard seam may give the asset a mesh with more vertices;
/// its triangles keep their numbers.
void fillFrom(MeshAsset& asset, PaintSurfaces& surfaces, const Dab& dab, const Fill& fill,
              const Progress& progress = {});

} // namespace burin
