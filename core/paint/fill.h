#pragma once

#include "core/paint/brush.h"
#include "core/paint/paint_surface.h"

namespace burin {

/// A Part is all that is connected; a Region ends at sharp edges; Color is wherever the model has the same colour.
enum class FillExtent { Object, Part, Region, Color };

/// Along lays the lines the way of Dab::along.
enum class FillContent { Axis, Baked, Mask, NoMask, Material, NoMaterial, Lock, Unlock, Along };

struct Fill {
    FillExtent extent = FillExtent::Region;
    FillContent content = FillContent::Axis;
    double sharpAngle = 30; ///< In degrees, between two faces.
    double tolerance = 0.2; ///< From 0 to 1, between two colours.
    bool hardSeam = true;   ///< Without it, lines and the mask fade in over half of the dab's radius.
    Dressing dressing;
    bool operator==(const Fill&) const = default;
};

/// For each triangle, whether a fill that begins at `seed` covers it, or for a colour whether it may.
std::vector<bool> filledTriangles(const PaintSurface& surface, uint32_t seed, const Fill& fill);

/// Fills from the dab's point, which lies on `drawnOn`: the object's mesh, as it is or before later cuts.
void fillFrom(Scene& scene, PaintSurfaces& surfaces, const Mesh& drawnOn, const Dab& dab, const Fill& fill,
              const Progress& progress = {});

} // namespace burin
