#pragma once

#include "core/scene/pose.h"

#include <QRect>

namespace burin {

/// What a frame shows. Shaded is plain gray shading without hatching, shadows or outlines. Hatching and Outlines
/// are each a drawing in ink alone, and Id gives every part of every object a flat colour of its own.
enum class Pass { Ink, Tone, Direction, Normal, Depth, Position, Shaded, Hatching, Outlines, Id };

/// One layer of the ink pass. Laid over each other in this order, they give all of it. An outline in the paper's colour
/// is a gap in the hatching.
enum class Plate { All, Fill, Hatching, Outlines };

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
    Plate plate = Plate::All;

    bool isOutlined() const { return pass == Pass::Ink || pass == Pass::Outlines; }
    bool isInked() const { return isOutlined() || pass == Pass::Hatching; }
    /// Pixels for each pixel of a page that is 1080 high.
    double pixelScale() const { return pageShare * size.height() / referenceHeight; }
    QRect region() const { return tile.isNull() ? QRect(QPoint(), size) : tile; }
    bool operator==(const Frame&) const = default;
};

} // namespace burin
