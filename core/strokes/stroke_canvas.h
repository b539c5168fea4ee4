#pragma once

#include "core/base/math.h"
#include "core/strokes/tips.h"

#include <vector>

namespace burin {

/// One stroke of a tonal art map. Places and sizes are shares of the tile's side.
struct TileStroke {
    vec2 middle{0};
    float angle = 0;
    float length = 0;
    float bow = 0; ///< How far its middle stands off its chord or, for a loop, its height; as a share of its length.
    float pressure = 1;
    bool isLoop = false;

    /// `along` runs from 0 to 1.
    vec2 pointAt(float along) const;
    float pathLength() const { return isLoop ? length * (1 + bow) * pi / 2 : length; }
};

/// A square that wraps at its edges, on which all strokes have one width.
class StrokeCanvas {
public:
    /// The side counts in stroke widths.
    StrokeCanvas(int side, int texelsPerWidth, const Tip& tip);

    void draw(const TileStroke& stroke);
    /// How much ink lies under the stroke and beside it.
    float crowding(const TileStroke& stroke) const;
    float meanInk() const { return float(m_ink / double(m_paper.size())); }
    /// In QImage::Format_Grayscale8.
    QImage picture() const;

private:
    void drawPiece(vec2 from, vec2 to, vec2 alongRange, float pressure);
    float tipAt(float along, float across) const;
    size_t wrapped(int coordinate) const { return size_t((coordinate % m_side + m_side) % m_side); }

    int m_side;
    float m_width;
    int m_tipRows;
    std::vector<float> m_tip;
    std::vector<float> m_paper;
    double m_ink = 0;
};

} // namespace burin
