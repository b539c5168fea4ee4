#pragma once

#include "core/image/image.h"

namespace burin {

/// The picture of a single stroke or dab.
struct Tip {
    /// Premultiplied. The mark fills the middle half of each side, so that it can be blurred and widened, and runs
    /// from left to right. Black stands for the material's colour; any hue is the mark's own.
    QImage marks;
    float ink = 0; ///< The mean darkness of that middle part on white paper.
};

/// What a tip is made from: the artist's picture, or else one of the choices of `material.tip`.
struct TipSource {
    enum class Shape { Long, Short, Dab };
    QString tool;
    ImageRef image;
    Shape shape = Shape::Long;
    bool operator==(const TipSource&) const = default;
};

/// A picture may be dark on light, light on dark, or a shape in the alpha channel, and may lie or stand.
Tip makeTip(const TipSource& source);

/// Rec. 709.
inline float luminanceOf(QRgb color) {
    return (0.2126F * float(qRed(color)) + 0.7152F * float(qGreen(color)) + 0.0722F * float(qBlue(color))) / 255;
}

/// The picture as it looks on white paper, in QImage::Format_RGB32.
QImage onWhite(const QImage& picture);
/// The median luminance of the outermost pixels.
float borderLuminance(const QImage& picture);

} // namespace burin
