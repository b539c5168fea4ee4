#include "core/strokes/drawing.h"

#include "core/strokes/tips.h"

namespace burin {
namespace {

/// Which pixels can be reached from the border without crossing a marked one.
std::vector<bool> outsideOf(const std::vector<bool>& marked, QSize size) {
    std::vector<bool> outside(marked.size(), false);
    std::vector<QPoint> front;
    const auto reach = [&](QPoint pixel) {
        const size_t index = size_t(pixel.y()) * size_t(size.width()) + size_t(pixel.x());
        if (QRect(QPoint(), size).contains(pixel) && !marked[index] && !outside[index]) {
            outside[index] = true;
            front.push_back(pixel);
        }
    };
    for (int step = 0; step < std::max(size.width(), size.height()); ++step) {
        for (const QPoint pixel :
             {QPoint(step, 0), QPoint(step, size.height() - 1), QPoint(0, step), QPoint(size.width() - 1, step)}) {
            reach(pixel);
        }
    }
    while (!front.empty()) {
        const QPoint pixel = front.back();
        front.pop_back();
        for (const QPoint step : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
            reach(pixel + step);
        }
    }
    return outside;
}

/// Textures repeat, so a figure that touches one edge would leave specks along the other.
void clearBorder(QImage& picture) {
    for (int y = 0; y < picture.height(); ++y) {
        const bool isEdge = y == 0 || y == picture.height() - 1;
        for (int x = 0; x < picture.width(); x += isEdge ? 1 : std::max(picture.width() - 1, 1)) {
            picture.setPixel(x, y, picture.pixel(x, y) & RGB_MASK);
        }
    }
}

} // namespace

QImage cutOutDrawing(const QImage& picture) {
    constexpr QSize largest(2048, 2048);
    const QSize size = picture.size().boundedTo(picture.size().scaled(largest, Qt::KeepAspectRatio)).expandedTo({1, 1});
    const QImage source =
        picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).convertToFormat(QImage::Format_ARGB32);
    QImage page = onWhite(source).convertToFormat(QImage::Format_ARGB32);
    const auto* given = reinterpret_cast<const QRgb*>(source.constBits());
    auto* pixels = reinterpret_cast<QRgb*>(page.bits());
    const size_t count = size_t(size.width()) * size_t(size.height());

    const bool hasAlpha = std::any_of(given, given + count, [](QRgb pixel) { return qAlpha(pixel) < 128; });
    const float paper = borderLuminance(page);
    std::vector<bool> marked(count);
    size_t dark = 0;
    for (size_t index = 0; index < count; ++index) {
        marked[index] = hasAlpha ? qAlpha(given[index]) >= 128 : luminanceOf(pixels[index]) < paper - 0.12F;
        dark += marked[index] && luminanceOf(given[index]) < 0.5F ? 1 : 0;
    }
    const std::vector<bool> outside = outsideOf(marked, size);
    const auto drawn = size_t(std::ranges::count(marked, true));
    const auto enclosed = size_t(std::ranges::count(outside, false));
    const bool onlyLines = drawn * 3 < enclosed && dark * 10 > drawn * 9;
    // A photograph has no paper around it, and stays whole.
    const bool whole = !hasAlpha && (paper < 0.7F || drawn == 0);
    for (size_t index = 0; index < count && !whole; ++index) {
        const int alpha = hasAlpha && !onlyLines ? qAlpha(given[index]) : (outside[index] ? 0 : 255);
        pixels[index] = (pixels[index] & RGB_MASK) | QRgb(alpha) << 24;
    }
    if (!whole) {
        clearBorder(page);
    }
    return page;
}

} // namespace burin
