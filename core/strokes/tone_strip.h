#pragma once

#include "core/strokes/tonal_art_map.h"

/// A set of tone images as one picture, which is how `material.tones` holds it: tiles side by side or one above
/// another.
namespace burin {

constexpr int mostTones = 16;

/// A map of one level, whose tiles are scaled to `side` and sorted by their darkness. With a `count` of 0 the tiles are
/// taken to be square.
TonalArtMap tonalArtMapOf(const QImage& strip, int count, int side);

/// Joins picture files of any size, in any order, or throws an Error.
ImageRef loadToneImages(const QStringList& paths);

/// The material's tones, generated or its own. With `allLevels`, the coarser levels stand in rows below the finest.
QImage toneStripOf(const Material& material, bool allLevels = false);

/// Writes toneStripOf() as a PNG file.
void saveToneStrip(const Material& material, const QString& path, bool allLevels = false);

} // namespace burin
