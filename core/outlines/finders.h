#pragma once

#include "core/base/progress.h"
#include "core/outlines/surface_lines.h"
#include "core/outlines/walkable_surface.h"

/// One function for each kind of line that is found on the surface.
namespace burin {

/// The middles of fillets, bevels and smooth-shaded edges.
std::vector<SurfaceLine> findRoundedEdges(const WalkableSurface& surface, const Progress& progress);
/// The valleys or the ridges of organic forms.
std::vector<SurfaceLine> findFolds(const WalkableSurface& surface, LineKind kind, const Progress& progress);
/// Where textures and vertex colours change sharply from one even colour to another.
std::vector<SurfaceLine> findColorEdges(const WalkableSurface& surface, const std::vector<Surface>& surfaces,
                                        const Progress& progress);
/// Hard edges and open borders, as chains of the triangles' own sides.
std::vector<SurfaceLine> findSharpEdges(const WalkableSurface& surface);

} // namespace burin
