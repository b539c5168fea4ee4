#pragma once

#include "core/scene/scene.h"
#include "core/strokes/tips.h"

namespace burin {

/// `tam` and `threshold`, whose strokes are textures on the surface.
bool hasTexturedStrokes(const Material& material);
/// `strokes` and `points`, whose marks are drawn one by one over the picture.
bool hasScatteredMarks(const Material& material);
bool hasDrawing(const Material& material);
/// Whether it is a screentone.
bool hasDots(const Material& material);
/// Whether a flat colour lies under its ink.
bool hasFill(const Material& material);
/// Whether the style lays its marks out by the line coordinate.
bool followsLines(const Material& material);

TipSource longTipOf(const Material& material);
TipSource shortTipOf(const Material& material);
/// The side of one of the material's own tone images, in pixels of a picture that is 1080 high.
double ownToneSize(const Material& material);

/// The size and number of scattered marks, in pixels of a picture that is 1080 high.
struct Scatter {
    double width = 1;
    double length = 1;
    double perPixel = 0; ///< Seeds for each square pixel.
    double extent = 0;   ///< How far from its seed a mark can lie.
    double reach = 0;    ///< How far from a pixel the surface can bear on the marks that cover it.
};

Scatter scatterOf(const Material& material);

/// The material without what only decides its tone. Materials that agree in this can share their marks.
Material marksOf(Material material);

} // namespace burin
