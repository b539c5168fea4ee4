#pragma once

#include "core/scene/scene.h"
#include "core/strokes/tips.h"

namespace burin {

/// Square tiles in QImage::Format_Grayscale8, by level from the coarsest and then by tone from the lightest. Each level
/// has twice the side of the one before.
struct TonalArtMap {
    std::vector<std::vector<QImage>> levels;
};

/// The side of a generated map's coarsest level, in stroke widths.
constexpr int coarsestTileWidths = 48;

struct TamRecipe {
    TipSource tip;
    QString marks = "cross"; ///< A choice of `material.marks`.
    double length = 22;      ///< In stroke widths.
    double crossAngle = 60;  ///< In degrees.
    double wobble = 0.25;
    int texelsPerWidth = 3; ///< Sharpens the same strokes.
    bool operator==(const TamRecipe&) const = default;
};

TamRecipe tamRecipeOf(const Material& material, int texelsPerWidth);

/// After Praun et al. (2001). Tiles wrap, strokes are equally many texels wide on all levels, and each darker tone and
/// each finer level holds all the strokes of the one before.
TonalArtMap generateTonalArtMap(const TamRecipe& recipe);

/// The mean darkness of a gray tile.
double inkOf(const QImage& tile);

/// For 256 shares of ink, the layer or the place between two that has it. Layer 0 is bare paper, and the one after the
/// tones solid ink.
std::vector<double> layersByInk(const std::vector<QImage>& tones);

} // namespace burin
