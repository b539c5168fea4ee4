#pragma once

#include <QStringList>

namespace burin {

enum class StyleTrait {
    Pen,       ///< Defines `styleInk`, and so also runs in the engines.
    Textured,  ///< Lays stroke textures on the surface.
    Scattered, ///< Places separate marks.
    Crossed,   ///< Needs the cross coordinate.
    Vector,    ///< Draws with `rulingOf` and `pulses`, so its lines can be traced.
    Cuts,      ///< Its lines are paper, cut out of ink.
    Sliced,    ///< Lies on parallel planes, not on the directions.
};

/// Each has its shader in `shaders/styles`. Exports hold a style's place in this list.
QStringList styleNames();
QStringList stylesWith(StyleTrait trait);
bool styleHas(const QString& style, StyleTrait trait);

} // namespace burin
