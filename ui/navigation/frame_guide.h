#pragma once

#include "core/scene/scene.h"
#include "render/frame.h"

#include <QRectF>

namespace burin {

class Studio;

/// The largest rectangle of the scene's `frame.aspect` in the middle of a viewport.
QRectF frameRect(const Scene& scene, QSizeF viewport);

bool isFrameGuideShown(Studio& studio);
void showFrameGuide(Studio& studio);

/// The camera that draws just what the frame guide holds now or, while that is hidden, all that the viewport shows.
Camera framedCamera(Studio& studio);
/// What the viewport shows or, while the guide is on, what is inside it.
Frame framedViewport(Studio& studio);
/// Looks through a camera so that its picture fills the frame guide.
void lookThrough(Studio& studio, const Camera& camera);
/// The view that the viewport looks through, or null.
const View* currentView(Studio& studio);

/// Shades what lies outside the frame, and keeps the frame's content as the viewport changes shape.
void installFrameGuide(Studio& studio);

} // namespace burin
