#pragma once

#include "ui/paint/guide_editor.h"
#include "ui/paint/surface_marks.h"

namespace burin {

/// Where each of the guide's points shows.
std::vector<std::optional<SurfaceProjector::Spot>> spotsOf(PaintContext& context, const Projection& projection,
                                                           const PlacedGuide& guide);
/// The reach that is set, in the units of an object's mesh, as large as it shows at a point.
float reachAt(PaintContext& context, const Projection& projection, Id object, const SurfacePoint& point);
/// With its reach.
void paintGuide(QPainter& painter, PaintContext& context, const Projection& projection, const PlacedGuide& guide,
                bool highlighted);

/// Each calls `done` with the guide as the drag leaves it, unless there is nothing to tell.
using GuideResult = std::function<void(const PlacedGuide&)>;

std::unique_ptr<Drag> beginDrawingGuide(PaintContext& context, const PointerInput& press, GuideResult done);
std::unique_ptr<Drag> beginBendingGuide(PaintContext& context, const PointerInput& press, PlacedGuide guide,
                                        size_t point, GuideResult done);

} // namespace burin
