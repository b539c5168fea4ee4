#include "core/strokes/tone_strip.h"

#include "core/base/error.h"
#include "core/base/file_io.h"

namespace burin {
namespace {

QImage grayTile(const QImage& picture, int side) {
    const QImage page = onWhite(picture.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    QImage tile(page.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < side; ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(page.constScanLine(y));
        std::transform(row, row + side, tile.scanLine(y),
                       [](QRgb color) { return uchar(luminanceOf(color) * 255.9F); });
    }
    return tile;
}

/// The finest level on top.
QImage sheetOfTiles(const std::vector<std::vector<QImage>>& levels) {
    const int side = levels.back().front().width();
    const int height = 2 * side - levels.front().front().width();
    QImage sheet(side * int(levels.back().size()), height, QImage::Format_Grayscale8);
    sheet.fill(Qt::white);
    for (const std::vector<QImage>& tones : levels) {
        for (size_t tone = 0; tone < tones.size(); ++tone) {
            const QImage& tile = tones[tone];
            for (int y = 0; y < tile.height(); ++y) {
                std::copy_n(tile.constScanLine(y), tile.width(),
                            sheet.scanLine(2 * (side - tile.height()) + y) + tone * size_t(side));
            }
        }
    }
    return sheet;
}

} // namespace

TonalArtMap tonalArtMapOf(const QImage& strip, int count, int side) {
    const bool lies = strip.width() >= strip.height();
    const int length = lies ? strip.width() : strip.height();
    const int breadth = lies ? strip.height() : strip.width();
    const int tiles = std::min(count > 0 ? count : int(std::lround(double(length) / breadth)), length);
    const int kept = std::min(tiles, mostTones);
    std::multimap<double, QImage> byInk;
    for (int index = 0; index < kept; ++index) {
        const int tile = kept > 1 ? index * (tiles - 1) / (kept - 1) : 0;
        const int start = tile * length / tiles;
        const int size = (tile + 1) * length / tiles - start;
        const QImage gray =
            grayTile(lies ? strip.copy(start, 0, size, breadth) : strip.copy(0, start, breadth, size), side);
        byInk.emplace(inkOf(gray), gray);
    }
    TonalArtMap map{std::vector<std::vector<QImage>>(1)};
    for (const auto& [ink, tile] : byInk) {
        map.levels[0].push_back(tile);
    }
    return map;
}

ImageRef loadToneImages(const QStringList& paths) {
    constexpr int largestSide = 2048;
    if (paths.isEmpty() || paths.size() > mostTones) {
        throw Error(QString("A set holds from 1 to %1 tone images, and these are %2. Choose again.")
                        .arg(mostTones)
                        .arg(paths.size()));
    }
    ImageRef first = loadImage(paths.front());
    if (paths.size() == 1) {
        return first;
    }
    const int side = std::min(std::max(first->pixels().width(), first->pixels().height()), largestSide);
    std::vector<QImage> tones;
    for (const QString& path : paths) {
        tones.push_back(grayTile(loadImage(path)->pixels(), side));
    }
    std::ranges::stable_sort(tones, {}, inkOf);
    return makeImage(first->name(), sheetOfTiles({tones}));
}

QImage toneStripOf(const Material& material, bool allLevels) {
    if (const ImageRef& own = material.image("material.tones"); own && !own->pixels().isNull()) {
        return own->pixels();
    }
    // About a texel a pixel, so that the strip draws much the same when it is loaded again.
    const int texelsPerWidth = std::clamp(int(std::lround(material.number("material.strokeWidth"))), 2, 5);
    const TonalArtMap map = generateTonalArtMap(tamRecipeOf(material, texelsPerWidth));
    return sheetOfTiles(allLevels ? map.levels : std::vector<std::vector<QImage>>{map.levels.back()});
}

void saveToneStrip(const Material& material, const QString& path, bool allLevels) {
    writeFile(path, encodePng(toneStripOf(material, allLevels)));
}

} // namespace burin
