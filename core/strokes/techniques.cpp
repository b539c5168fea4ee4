#include "core/strokes/techniques.h"

#include "core/params/material_style.h"
#include "core/params/param_table.h"

namespace burin {

bool hasTexturedStrokes(const Material& material) {
    return styleIs(material, StyleTrait::Textured);
}

bool hasScatteredMarks(const Material& material) {
    return styleIs(material, StyleTrait::Scattered);
}

bool hasDrawing(const Material& material) {
    const ImageRef& drawing = material.image("material.drawing");
    return drawing && !drawing->pixels().isNull();
}

bool hasDots(const Material& material) {
    return material.toggle("material.dots") && material.text("material.style") == u"cross";
}

bool hasFill(const Material& material) {
    return material.text("material.fill") != u"none" && material.number("material.fillStrength") > 0;
}

bool followsLines(const Material& material) {
    if (!hasScatteredMarks(material)) {
        return material.text("material.mapping") != u"screen" && !hasDots(material);
    }
    const QString& feature = material.text("material.feature");
    return material.text("material.style") == u"strokes" && (feature == u"direction" || feature == u"best");
}

Scatter scatterOf(const Material& material) {
    if (material.text("material.style") == u"points") {
        const double size = material.number("material.dabSize");
        return {size, size, material.number("material.dabDensity") / (size * size), 2.2 * size, 2.2 * size};
    }
    const double width = material.number("material.strokeWidth");
    const double length = material.number("material.strokeLength");
    const double filter = material.number("material.featureSize");
    // These follow the largest stroke of shaders/styles/strokes.glsl, and the furthest that it looks from its seed.
    const double extent = 0.65 * length + 1.6 * width;
    const double sight = std::max({0.55 * length, 3 * filter, 0.3 * length + 1.5 * filter});
    return {width, length, material.number("material.density") / 1e4, extent, extent + sight};
}

Material marksOf(Material material) {
    const Param& tone = paramRow("material.tone");
    const Param& pattern = paramRow("material.pattern");
    for (const QString& key : material.changed().keys()) {
        const Param& row = requireParam(key);
        if (row.group == tone.group || row.group == pattern.group || key.startsWith(u"material.fill") ||
            !material.isInEffect(row)) {
            material.reset(key);
        }
    }
    return material;
}

TipSource longTipOf(const Material& material) {
    return {material.text("material.tip"), material.image("material.strokeImage")};
}

TipSource shortTipOf(const Material& material) {
    const ImageRef& own = material.image("material.shortStrokeImage");
    return {material.text("material.tip"), own ? own : material.image("material.strokeImage"), TipSource::Shape::Short};
}

double ownToneSize(const Material& material) {
    const double asked = material.number("material.toneSize");
    const QImage& strip = material.image("material.tones")->pixels();
    return std::clamp(asked > 0 ? asked : std::min(strip.width(), strip.height()), 16.0, 2048.0);
}

} // namespace burin
