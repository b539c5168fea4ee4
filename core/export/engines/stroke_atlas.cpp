#include "core/export/engines/stroke_atlas.h"

#include "core/strokes/stroke_lookup.h"
#include "core/strokes/techniques.h"
#include "core/strokes/tone_strip.h"

namespace burin {
namespace {

uchar* texelIn(QImage& atlas, int x, int y) {
    return atlas.scanLine(y) + qsizetype(x) * 4;
}

uchar byteOf(double share) {
    return uchar(std::clamp(std::lround(255 * share), 0L, 255L));
}

/// Layer 0 is bare paper, and the one after the tones solid ink.
void putToneLevel(QImage& atlas, const std::vector<QImage>& tones, int top) {
    const int side = tones.front().width();
    for (int layer = 0; layer <= int(tones.size()); ++layer) {
        for (int y = -1; y <= side; ++y) {
            const uchar* row = layer > 0 ? tones[size_t(layer) - 1].constScanLine((y + side) % side) : nullptr;
            for (int x = -1; x <= side; ++x) {
                texelIn(atlas, layer / 3 * (side + 2) + 1 + x, top + 1 + y)[layer % 3] =
                    row != nullptr ? row[(x + side) % side] : 255;
            }
        }
    }
}

StrokeAtlas tonalAtlasOf(const Material& material) {
    constexpr int largestOwnSide = 512;
    constexpr double texelsPerPixel = 1.3;
    const ImageRef& own = material.image("material.tones");
    TonalArtMap map;
    dvec2 tile(coarsestTileWidths, 0);
    if (own && !own->pixels().isNull()) {
        tile = {0, ownToneSize(material)};
        const int side = std::min(int(std::ceil(tile.y * texelsPerPixel / 32)) * 32, largestOwnSide);
        map = tonalArtMapOf(own->pixels(), material.integer("material.toneCount"), side);
    } else {
        map = generateTonalArtMap(tamRecipeOf(material, 2));
    }
    const int finest = int(map.levels.size()) - 1;
    const int side = map.levels.back().front().width();
    const int columns = int(map.levels.back().size() + 4) / 3;
    QImage atlas(std::max(columns * (side + 2), 256), 2 * side + 2 * finest + 4, QImage::Format_RGBA8888);
    atlas.fill(Qt::black);
    const std::vector<double> layers = layersByInk(map.levels.back());
    for (int ink = 0; ink < int(layers.size()); ++ink) {
        const double layer = layers[size_t(ink)];
        texelIn(atlas, ink, 0)[0] = uchar(layer);
        texelIn(atlas, ink, 0)[1] = byteOf(layer - std::floor(layer));
    }
    for (int mip = 0; mip <= finest; ++mip) {
        putToneLevel(atlas, map.levels[size_t(finest - mip)], 1 + 2 * (side - (side >> mip) + mip));
    }
    return {atlas, {side, finest, tile}};
}

void putTipLevels(QImage& atlas, QImage marks, int top) {
    for (; marks.height() >= 4;
         marks = marks.scaled(marks.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)) {
        marks.convertTo(QImage::Format_RGBA8888_Premultiplied);
        for (int y = 0; y < marks.height(); ++y) {
            std::copy_n(marks.constScanLine(y), marks.width() * 4, texelIn(atlas, 0, top++));
        }
    }
}

StrokeAtlas thresholdAtlasOf(const Material& material) {
    constexpr int tipRows = 256;
    const StrokeLookup lookup = makeStrokeLookup();
    QImage atlas(StrokeLookup::columns, StrokeLookup::rows + 2 * tipRows, QImage::Format_RGBA8888);
    atlas.fill(0);
    for (size_t index = 0; index < lookup.texels.size(); ++index) {
        const vec4 texel = lookup.texels[index];
        const std::array bytes{byteOf(texel.x), byteOf((texel.y + 1) / 2), byteOf((texel.z + 1) / 2), byteOf(texel.w)};
        std::ranges::copy(bytes, atlas.bits() + 4 * index);
    }
    const Tip longTip = makeTip(longTipOf(material));
    const Tip shortTip = makeTip(shortTipOf(material));
    putTipLevels(atlas, longTip.marks, StrokeLookup::rows);
    putTipLevels(atlas, shortTip.marks, StrokeLookup::rows + tipRows);
    return {atlas,
            {longTip.ink * lookup.longShare + shortTip.ink * lookup.shortShare,
             double(StrokeLookup::columns) / StrokeLookup::typicalStroke, 0, 0}};
}

} // namespace

StrokeAtlas strokeAtlasOf(const Material& material) {
    return material.text("material.style") == u"tam" ? tonalAtlasOf(material) : thresholdAtlasOf(material);
}

} // namespace burin
