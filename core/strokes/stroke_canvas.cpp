#include "core/strokes/stroke_canvas.h"

namespace burin {
namespace {

constexpr int tipColumns = 256;

} // namespace

vec2 TileStroke::pointAt(float along) const {
    // A loop overshoots its start and misses it a little, as a quick hand does.
    const float turn = 1.08F * tau * along;
    const vec2 local = isLoop ? vec2(std::cos(turn), bow * std::sin(turn)) * (0.54F - 0.1F * along)
                              : vec2(along - 0.5F, 4 * bow * along * (1 - along));
    const vec2 axis(std::cos(angle), std::sin(angle));
    return middle + length * (local.x * axis + local.y * vec2(-axis.y, axis.x));
}

StrokeCanvas::StrokeCanvas(int side, int texelsPerWidth, const Tip& tip)
    : m_side(side * texelsPerWidth), m_width(float(texelsPerWidth)), m_tipRows(4 * texelsPerWidth),
      m_paper(size_t(m_side) * size_t(m_side), 1.0F) {
    // Rows half a texel apart, so that reading between them smooths the edges without blurring them.
    const QImage seen = onWhite(tip.marks.copy(tip.marks.width() / 4, 0, tip.marks.width() / 2, tip.marks.height()))
                            .scaled(tipColumns, m_tipRows, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    for (int column = 0; column < tipColumns; ++column) {
        for (int row = 0; row <= m_tipRows; ++row) {
            const auto darkness = [&](int at) {
                return 1 - luminanceOf(seen.pixel(column, std::clamp(at, 0, m_tipRows - 1)));
            };
            m_tip.push_back((darkness(row - 1) + darkness(row)) / 2);
        }
    }
}

float StrokeCanvas::tipAt(float along, float across) const {
    const float row = (across / m_width + 1) / 2 * float(m_tipRows);
    const int below = std::min(int(row), m_tipRows - 1);
    const float* column = &m_tip[size_t(std::min(int(along * tipColumns), tipColumns - 1)) * size_t(m_tipRows + 1)];
    return glm::mix(column[below], column[below + 1], row - float(below));
}

void StrokeCanvas::drawPiece(vec2 from, vec2 to, vec2 alongRange, float pressure) {
    const float length = glm::distance(from, to);
    const vec2 axis = (to - from) / length;
    const float reach = m_width / 2 + 0.5F;
    const vec2 margin = glm::abs(vec2(axis.y, axis.x)) * reach;
    const ivec2 low(glm::ceil(glm::min(from, to) - margin));
    const ivec2 high(glm::floor(glm::max(from, to) + margin));
    const size_t firstColumn = wrapped(low.x);
    for (int y = low.y; y <= high.y; ++y) {
        float* row = &m_paper[wrapped(y) * size_t(m_side)];
        size_t column = firstColumn;
        for (int x = low.x; x <= high.x; ++x, column = column + 1 == size_t(m_side) ? 0 : column + 1) {
            const vec2 offset = vec2(x, y) - from;
            const float share = glm::dot(offset, axis) / length;
            const float across = offset.y * axis.x - offset.x * axis.y;
            if (share >= 0 && share < 1 && std::abs(across) < reach) {
                const float darkness = tipAt(glm::mix(alongRange.x, alongRange.y, share), across) * pressure;
                const float taken = row[column] * std::min(darkness, 1.0F);
                row[column] -= taken;
                m_ink += taken;
            }
        }
    }
}

void StrokeCanvas::draw(const TileStroke& stroke) {
    const auto side = float(m_side);
    const int pieces = std::max(int(stroke.pathLength() * side / (5 * m_width)), stroke.isLoop ? 24 : 4);
    vec2 from = stroke.pointAt(0) * side - 0.5F;
    for (int piece = 1; piece <= pieces; ++piece) {
        const vec2 range = vec2(piece - 1, piece) / float(pieces);
        const vec2 to = stroke.pointAt(range.y) * side - 0.5F;
        drawPiece(from, to, range, stroke.pressure);
        from = to;
    }
}

float StrokeCanvas::crowding(const TileStroke& stroke) const {
    constexpr int steps = 7;
    // Strokes keep further apart while the page is still light.
    const float spread = m_width * std::clamp(0.13F / (meanInk() + 0.01F), 0.5F, 1.5F);
    float ink = 0;
    vec2 from = stroke.pointAt(0) * float(m_side);
    for (int step = 1; step <= steps; ++step) {
        const vec2 to = stroke.pointAt(float(step) / steps) * float(m_side);
        const vec2 aside = glm::normalize(vec2(from.y - to.y, to.x - from.x)) * spread;
        for (int lane = -3; lane <= 3; ++lane) {
            const ivec2 texel(glm::floor((from + to) / 2.0F + aside * float(lane)));
            ink += float(4 - std::abs(lane)) * (1 - m_paper[wrapped(texel.y) * size_t(m_side) + wrapped(texel.x)]);
        }
        from = to;
    }
    return ink;
}

QImage StrokeCanvas::picture() const {
    QImage picture(m_side, m_side, QImage::Format_Grayscale8);
    for (int y = 0; y < m_side; ++y) {
        const auto row = m_paper.begin() + ptrdiff_t(y) * m_side;
        std::transform(row, row + m_side, picture.scanLine(y), [](float paper) { return uchar(paper * 255.9F); });
    }
    return picture;
}

} // namespace burin
