#pragma once

#include "core/base/math.h"
#include "core/image/image.h"

#include <vector>

/// What a flat drawing needs to stand in a scene and take its light, after Buchin and Walther (2003).
namespace burin {

/// The drawing as it looks on white paper, with its figure in the alpha channel. Where the picture has no transparency,
/// or nothing but lines on it, the figure is all that the lines enclose.
QImage cutOutDrawing(const QImage& picture);

/// The form of a figure. A texel holds the normal (X right, Y up, Z to the viewer) and the height in picture widths.
struct Relief {
    QSize size;
    std::vector<vec4> texels;
};

/// `form` is a choice of `material.form`.
Relief reliefOf(const QImage& cutOut, const QString& form);
/// From a tangent-space normal map with green up.
Relief reliefOfNormalMap(const QImage& normalMap);

} // namespace burin
