#include "render/strokes/stroke_styles.h"

#include "core/strokes/techniques.h"

namespace burin {

void StrokeStyles::begin(DrawList& list, const Camera& camera) {
    m_textures.age();
    m_drawings.place(list, camera);
}

QStringList StrokeStyles::surfaceDefines(const Scene& scene, const Batch& batch) {
    QStringList defines;
    if (hasDrawing(*batch.material)) {
        defines << "LIT_DRAWING";
    } else if (batch.surface->texture &&
               scene.nodes.at(batch.instances.front().object).params.toggle("object.picture")) {
        defines << "PICTURE";
    }
    if (hasDots(*batch.material)) {
        defines << "SCREEN_MAPPED"
                << "DOTS";
    } else if (batch.material->text("material.mapping") == u"screen" && !hasScatteredMarks(*batch.material)) {
        defines << "SCREEN_MAPPED";
    }
    return defines;
}

void StrokeStyles::applySurface(const gl::Program& program, const Material& material) {
    if (hasDrawing(material)) {
        program.set("relief", m_drawings.relief(material));
    }
}

QStringList StrokeStyles::styleDefines(const Material& material) {
    const QString& style = material.text("material.style");
    if (style == u"points") {
        return {"DABS"};
    }
    QStringList defines;
    if ((hasTexturedStrokes(material) || style == u"strokes") && material.number("material.grain") > 0) {
        defines << "GRAINY";
    }
    if (style == u"strokes") {
        defines << "FOLLOWS_" + material.text("material.feature").toUpper();
    }
    if (style == u"threshold" && material.number("material.lightStrokes") > 0) {
        defines << "LIGHT_STROKES";
    }
    return defines;
}

void StrokeStyles::applyStyle(const gl::Program& program, const Material& material, double pixelScale) {
    if (material.text("material.style") == u"tam") {
        applyTonalArtMap(program, material, pixelScale);
    } else if (hasTexturedStrokes(material)) {
        applyThreshold(program, material);
    } else if (hasScatteredMarks(material)) {
        applyScatter(program, material);
    } else {
        return;
    }
    program.set("tooth", m_textures.tooth());
}

void StrokeStyles::applyTonalArtMap(const gl::Program& program, const Material& material, double pixelScale) {
    // A little more than a texel a pixel, since a level is also shown somewhat enlarged.
    constexpr double texelsPerPixel = 1.3;
    const ImageRef& own = material.image("material.tones");
    const bool isOwn = own && !own->pixels().isNull();
    // Strokes finer than a pixel would only shimmer.
    const double width = std::max(material.number("material.strokeWidth") * pixelScale, 0.8);
    const double tile = isOwn ? ownToneSize(material) * pixelScale : coarsestTileWidths * width;
    const int ownSide = std::clamp(int(std::ceil(tile * texelsPerPixel / 32)) * 32, 32, 2048);
    const StrokeTextures::GpuTones& tones =
        isOwn ? m_textures.tones(own, material.integer("material.toneCount"), ownSide)
              : m_textures.tones(tamRecipeOf(material, std::clamp(int(std::lround(width * texelsPerPixel)), 1, 6)));
    program.set("toneTiles", tones.tiles);
    program.set("toneResponse", tones.response);
    program.set("finestLevel", double(tones.finestLevel));
    program.set("coarsestTilePixels", tile);
}

void StrokeStyles::applyThreshold(const gl::Program& program, const Material& material) {
    const StrokeTextures::GpuTip& longTip = m_textures.tip(longTipOf(material));
    const StrokeTextures::GpuTip& shortTip = m_textures.tip(shortTipOf(material));
    const StrokeTextures::GpuLookup& lookup = m_textures.lookup();
    program.set("longTip", longTip.texture);
    program.set("shortTip", shortTip.texture);
    program.set("strokeLookup", lookup.texture);
    program.set("laneInk", longTip.ink * lookup.longShare + shortTip.ink * lookup.shortShare);
    program.set("strokesPerRow", double(StrokeLookup::columns) / StrokeLookup::typicalStroke);
}

void StrokeStyles::applyScatter(const gl::Program& program, const Material& material) {
    const bool dabs = material.text("material.style") == u"points";
    const StrokeTextures::GpuTip& tip =
        m_textures.tip(dabs ? TipSource{.image = material.image("material.dabImage"), .shape = TipSource::Shape::Dab}
                            : longTipOf(material));
    const Scatter scatter = scatterOf(material);
    program.set("tip", tip.texture);
    const double opacity = dabs ? 1 : material.number("material.opacity");
    program.set("seededDensity", scatter.perPixel * scatter.width * scatter.length * tip.ink * opacity);
    program.set("inked", material.text("material.tip") != u"pencil" ? 1 : 0);
    if (dabs && !material.toggle("material.stipple")) {
        // Dabs carry the model's colour itself, which must not darken their tone as well.
        program.set("material_texture", 0.0);
    }
}

} // namespace burin
