#include "core/strokes/tonal_art_map.h"

#include "core/base/parallel.h"
#include "core/strokes/chance.h"
#include "core/strokes/stroke_canvas.h"

#include <array>
#include <numeric>

namespace burin {
namespace {

constexpr int tamLevels = 4;
constexpr std::array toneInks{0.06F, 0.14F, 0.24F, 0.36F, 0.49F, 0.62F, 0.75F, 0.87F};
constexpr size_t firstCrossedTone = 3;

/// A stroke, with the lightest tone and the coarsest level that hold it.
struct PlacedStroke {
    TileStroke stroke;
    size_t tone;
    int level;
};

TileStroke proposeStroke(const TamRecipe& recipe, size_t tone, int level, Chance& chance) {
    const auto wobble = float(recipe.wobble);
    // Strokes that come from coarser levels are longer, so new ones are on the short side.
    const float length = float(recipe.length) / float(coarsestTileWidths << level) * chance.between(0.55F, 1);
    TileStroke stroke{.middle = {chance.next(), chance.next()}, .length = length};
    stroke.pressure = chance.between(0.75F, 1.05F) * (recipe.tip.tool == u"pencil" ? 0.7F + 0.08F * float(tone) : 1.2F);
    if (recipe.marks == u"ellipses") {
        stroke.isLoop = true;
        stroke.length *= 0.45F;
        stroke.angle = chance.between(-0.4F, 0.4F) + (chance.next() < 0.5F ? pi : 0);
        stroke.bow = chance.between(0.4F, 0.7F);
        return stroke;
    }
    stroke.angle = 0.2F * wobble * chance.between(-1, 1);
    stroke.bow = 0.07F * wobble * chance.between(-0.4F, 1);
    if (recipe.marks == u"cross" && tone >= firstCrossedTone) {
        constexpr std::array turns{1.0F, 1.0F, -0.6F, 0.35F, 1.0F};
        // Rows run down the tile, and angles count upwards.
        stroke.angle -= glm::radians(float(recipe.crossAngle)) * turns.at(tone - firstCrossedTone);
    }
    return stroke;
}

TileStroke leastCrowded(const StrokeCanvas& canvas, const TamRecipe& recipe, size_t tone, int level, Chance& chance) {
    // A gap or a clump shows most in the light tones.
    const int tries = tone < firstCrossedTone ? 14 : 4;
    TileStroke best;
    float least = std::numeric_limits<float>::infinity();
    for (int attempt = 0; attempt < tries; ++attempt) {
        const TileStroke stroke = proposeStroke(recipe, tone, level, chance);
        if (const float crowding = canvas.crowding(stroke); crowding < least) {
            least = crowding;
            best = stroke;
        }
    }
    return best;
}

std::vector<PlacedStroke> placeStrokes(const TamRecipe& recipe, const Tip& tip) {
    // A tip that is all but blank would never reach the dark tones.
    constexpr size_t mostPerTile = 20'000;
    Chance chance(1);
    std::vector<StrokeCanvas> canvases;
    canvases.reserve(tamLevels);
    for (int level = 0; level < tamLevels; ++level) {
        canvases.emplace_back(coarsestTileWidths << level, 1, tip);
    }
    std::vector<PlacedStroke> placed;
    for (size_t tone = 0; tone < toneInks.size(); ++tone) {
        for (int level = 0; level < tamLevels; ++level) {
            const size_t most = placed.size() + (mostPerTile >> 2 * (tamLevels - 1 - level));
            while (canvases[level].meanInk() < toneInks.at(tone) && placed.size() < most) {
                placed.push_back({leastCrowded(canvases[level], recipe, tone, level, chance), tone, level});
                for (int finer = level; finer < tamLevels; ++finer) {
                    canvases[finer].draw(placed.back().stroke);
                }
            }
        }
    }
    return placed;
}

std::vector<QImage> drawLevel(const std::vector<PlacedStroke>& placed, int level, int texelsPerWidth, const Tip& tip) {
    StrokeCanvas canvas(coarsestTileWidths << level, texelsPerWidth, tip);
    std::vector<QImage> tones;
    auto next = placed.begin();
    for (size_t tone = 0; tone < toneInks.size(); ++tone) {
        for (; next != placed.end() && next->tone == tone; ++next) {
            if (next->level <= level) {
                canvas.draw(next->stroke);
            }
        }
        tones.push_back(canvas.picture());
    }
    return tones;
}

} // namespace

TamRecipe tamRecipeOf(const Material& material, int texelsPerWidth) {
    const double length = material.number("material.strokeLength") / material.number("material.strokeWidth");
    // Values come in steps, so that similar materials share a map and most moves of a slider need no new one.
    const double stepped = std::exp2(std::round(4 * std::log2(std::clamp(length, 4.0, 64.0))) / 4);
    return {.tip = {material.text("material.tip"), material.image("material.strokeImage")},
            .marks = material.text("material.marks"),
            .length = stepped,
            .crossAngle = 5 * std::round(material.number("material.crossAngle") / 5),
            .wobble = std::ceil(4 * material.number("material.wobble") - 0.2) / 4,
            .texelsPerWidth = texelsPerWidth};
}

TonalArtMap generateTonalArtMap(const TamRecipe& recipe) {
    const Tip tip = makeTip(recipe.tip);
    const std::vector<PlacedStroke> placed = placeStrokes(recipe, tip);
    TonalArtMap map{std::vector<std::vector<QImage>>(tamLevels)};
    parallelFor(tamLevels, 1, [&](size_t index, size_t) {
        const int level = tamLevels - 1 - int(index);
        map.levels[level] = drawLevel(placed, level, recipe.texelsPerWidth, tip);
    });
    return map;
}

double inkOf(const QImage& tile) {
    int64_t paper = 0;
    for (int y = 0; y < tile.height(); ++y) {
        paper += std::accumulate(tile.constScanLine(y), tile.constScanLine(y) + tile.width(), 0);
    }
    return 1 - double(paper) / (255.0 * tile.width() * tile.height());
}

std::vector<double> layersByInk(const std::vector<QImage>& tones) {
    constexpr int steps = 256;
    std::vector<double> inks{0};
    std::ranges::transform(tones, std::back_inserter(inks), inkOf);
    inks.push_back(1);
    std::vector<double> layers;
    size_t lighter = 0;
    for (int step = 0; step < steps; ++step) {
        const double ink = step / (steps - 1.0);
        while (lighter + 2 < inks.size() && inks[lighter + 1] < ink) {
            ++lighter;
        }
        layers.push_back(double(lighter) + (ink - inks[lighter]) / std::max(inks[lighter + 1] - inks[lighter], 1e-9));
    }
    return layers;
}

} // namespace burin
