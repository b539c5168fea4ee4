#pragma once

#include <QString>

#include <array>

namespace burin {

/// shaders/outline/kinds.glsl numbers those that are found in the picture alike.
enum class LineKind : uint8_t {
    Outer,
    Inner,
    Border,
    Edge,
    Step,
    Intersection,
    Material,
    Rounded,
    Fold,
    Ridge,
    Texture,
    Hidden,
    Drawn
};

struct LineKindRow {
    LineKind kind;
    QString name; ///< Its weights are `outline.NAME` and `object.NAME`.
    QString label;
    double weight;   ///< By default.
    bool isFine;     ///< `outline.crease` and `object.crease` weight it too.
    QString subject; ///< What it draws, for the help.
    QString lookKey = "outline." + name;
    QString objectKey = "object." + name;
};

constexpr size_t lineKindCount = size_t(LineKind::Drawn) + 1;

/// In the order of LineKind.
const std::array<LineKindRow, lineKindCount>& lineKinds();

inline const LineKindRow& rowOf(LineKind kind) {
    return lineKinds()[size_t(kind)];
}

} // namespace burin
