#include "render/vector/vector_scene.h"

#include "core/params/material_style.h"
#include "core/params/param_table.h"
#include "core/pipeline/prepare_drawing.h"
#include "core/strokes/techniques.h"
#include "render/strokes/drawings.h"

#include <set>

namespace burin::vectors {
namespace {

std::set<QString> shownMaterials(const Scene& scene) {
    std::set<QString> names;
    for (const Id object : objectsOf(scene)) {
        if (isShown(scene, object)) {
            const std::vector<QString>& own = scene.nodes.at(object).materials;
            names.insert(own.begin(), own.end());
        }
    }
    return names;
}

/// Lines closer than this would run together under the pen.
void makeRoomForPen(ParamSet& params, NumberKey spacing, double penPixels) {
    params.set(spacing, std::min(std::max(params.number(spacing), 2 * penPixels), spacing.row().maximum));
}

void makeVectorMaterial(const QString& name, Material& material, double penPixels, Warnings& warnings) {
    const QString subject = "Material \"" + name + "\": ";
    const QString style = material.text("material.style");
    if (!styleIs(material, StyleTrait::Vector)) {
        warnings << subject + "the style " + style + " has no vector form, so it is drawn as contour lines.";
        material.set("material.style", QString("contour")).set("material.reverse", false);
    } else if (material.number("material.bite") > 0 || material.number("material.specks") > 0) {
        warnings << subject + "bitten edges and specks have no vector form, so its lines are drawn clean.";
    }
    if (hasDrawing(material)) {
        warnings << subject + "its drawing has no vector form, so only the hatching over it is drawn.";
    }
    if (penPixels > 0 && hasDots(material)) {
        warnings << subject + "a pen would have to lift for every dot, so its screentone is drawn as crossed lines.";
        material.set("material.dots", false);
    }
    if (penPixels > 0) {
        if (material.toggle("material.reverse") != styleIs(material, StyleTrait::Cuts)) {
            warnings << subject + "a pen cannot cut paper out of ink, so its tones are built from lines of ink.";
        }
        // Reversing a woodcut makes its cuts lines of ink.
        material.set("material.reverse", styleIs(material, StyleTrait::Cuts));
        makeRoomForPen(material, "material.spacing", penPixels);
    }
}

} // namespace

Scene vectorScene(Scene scene, double penPixels, const Progress& progress, Warnings& warnings) {
    const std::set<QString> shown = shownMaterials(scene);
    for (auto& [name, material] : scene.materials) {
        if (shown.contains(name)) {
            makeVectorMaterial(name, material, penPixels, warnings);
        }
    }
    makeRoomForPen(scene.look, "background.spacing", penPixels);
    if (const double tone = scene.look.number("section.tone"); penPixels > 0 && tone < 1) {
        // Lines that are thinner than the pen would be thinned out, and a cut face must be ruled evenly.
        makeRoomForPen(scene.look, "section.spacing", 1.5 * penPixels);
        scene.look.set("section.tone",
                       std::clamp(1 - 1.05 * penPixels / scene.look.number("section.spacing"), 0.0, tone));
    }
    // Scattered strokes had no need of lines.
    prepareDrawing(scene, progress);
    return scene;
}

} // namespace burin::vectors
