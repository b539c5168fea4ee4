#pragma once

#include "core/scene/pose.h"

#include <QRect>

namespace burin {

/// What a frame shows. Shaded is plain gray shading without hatching, shadows or outlines.
enum class Pass { Ink, Tone, Direction, Normal, Depth, Position, Shaded };

/// In the order of Pass.
const QStringList& passNames();

/// Draft finds outlines without supersampling, for frames during a drag.
enum class Quality { Draft, Final };

/// Editing aids that the surface hides. All others are painted over the picture by the studio.
struct Overlays {
    bool wireframe = false;
    bool directionTicks = false;
    bool directionColors = false;
    bool mask = false;
    bool grid = false;
    std::vector<Id> selected; ///< Objects to outline in the accent colour.
    bool operator==(const Overlays&) const = default;
};

struct Frame {
    Camera camera;
    QSize size{1920, 1080}; ///< Of the whole picture.
    QRect tile;             ///< The part to draw, from the top left; null for all of it.
    Moment moment;
    Pass pass = Pass::Ink;
    Quality quality = Quality::Final;
    bool transparentPaper = false;
    Overlays overlays;
    double pageShare = 1; ///< Of the height. Below 1 the picture shows more than the page, with the page's pen.

    /// Pixels for each pixel of a page that is 1080 high.
    double pixelScale() const { return pageShare * size.height() / referenceHeight; }
    QRect region() const { return tile.isNull() ? QRect(QPoint(), size) : tile; }
    bool operator==(const Frame&) const = default;
};

} // namespace burin
