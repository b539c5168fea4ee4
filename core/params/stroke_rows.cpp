#include "core/params/param_table.h"

namespace burin::param {
namespace {

const QString styleKey = "material.style";
const QStringList strokedStyles{"tam", "threshold", "strokes"};

std::vector<Param> singleStrokeRows() {
    return {
        choice("material.tip", {"pencil", "pen", "brush"}, "Tool", "What draws a single stroke.")
            .when(styleKey, strokedStyles),
        image("material.strokeImage", "Own stroke", "A picture of one stroke, in place of the tool's.")
            .when(styleKey, strokedStyles),
        image("material.shortStrokeImage", "Own short stroke", "Another picture for the short strokes.")
            .when(styleKey, {"threshold"}),
        number("material.strokeWidth", 1.8, 0.5, 24, "Width", "Width of a stroke.")
            .in("px")
            .when(styleKey, strokedStyles),
        number("material.strokeLength", 56, 6, 200, "Length", "Length of a typical stroke.")
            .in("px")
            .when(styleKey, strokedStyles),
        number("material.grain", 0.3, 0, 1, "Grain", "How much the tooth of the paper breaks up gray strokes.")
            .when(styleKey, strokedStyles),
    };
}

std::vector<Param> texturedStrokeRows() {
    return {
        choice("material.marks", {"cross", "strokes", "ellipses"}, "Marks", "What the generated tones are made of.")
            .when(styleKey, {"tam"}),
        image("material.tones", "Own tones",
              "Tone images side by side or one above another, in any order, in place of generated ones.")
            .when(styleKey, {"tam"}),
        integer("material.toneCount", 0, 0, 16, "Own tones: count", "How many the picture holds. At 0 they are square.")
            .when(styleKey, {"tam"}),
        number("material.toneSize", 0, 0, 2048, "Own tones: size",
               "The side of one tone image in the drawing. At 0 it has its own size.")
            .in("px")
            .when(styleKey, {"tam"}),
        number("material.layerTurn", 10, -90, 90, "Layer turn",
               "Turns the second layer against the first, and the fourth against the third.")
            .in("°")
            .when(styleKey, {"threshold"}),
        number("material.lightStrokes", 0, 0, 1, "Light strokes",
               "Draws the lights' reflections in the light colour. It shows on toned paper or a wash.")
            .when(styleKey, {"threshold"}),
    };
}

std::vector<Param> scatteredStrokeRows() {
    Param feature = choice("material.feature", {"constant", "luminance", "depth", "curvature", "direction", "best"},
                           "Follows", "What turns the strokes. Best takes the most trustworthy feature at each point.");
    feature.defaultValue = QString("direction");
    std::vector<Param> rows{
        feature,
        number("material.featureSize", 7, 1, 32, "Feature size", "Strokes pass over details smaller than this.")
            .in("px"),
        number("material.density", 700, 10, 3000, "Density",
               "The most strokes in 100 × 100 pixels. With too few they swell in the darks; with more than the darkest "
               "tone needs, a pencil draws fainter."),
        number("material.opacity", 1, 0.1, 1, "Opacity", "Thins the ink, so that a tone is built from more strokes."),
        number("material.maxBend", 70, 0, 180, "Greatest bend", "The most that a stroke turns from end to end.")
            .in("°"),
        number("material.crossing", 0.6, 0, 1, "Crossing",
               "How much of the tonal range, from black up, gets strokes that cross the others."),
    };
    for (Param& row : rows) {
        row = row.when(styleKey, {"strokes"});
    }
    rows.push_back(toggle("material.anchor", false, "Anchor to surface",
                          "Fixes the marks to the surface, so that they do not swim when it or the camera moves.")
                       .when(styleKey, {"strokes", "points"}));
    return rows;
}

std::vector<Param> dabRows() {
    std::vector<Param> rows{
        number("material.dabSize", 10, 2, 96, "Size", "Diameter of a dab.").in("px"),
        number("material.dabDensity", 3, 0.1, 8, "Density", "Dabs for each square of their own size."),
        image("material.dabImage", "Own dab", "A picture of one dab, of which only the shape counts."),
        toggle("material.stipple", false, "Stipple", "Draws all dabs in the shade colour, and fewer in the light."),
        number("material.vibrancy", 0.4, 0, 1, "Vibrancy", "Splits a colour into dabs of other hues that mix to it.")
            .when("material.stipple", {"false"}),
    };
    for (Param& row : rows) {
        row = row.when(styleKey, {"points"});
    }
    return rows;
}

std::vector<Param> markColorRows() {
    const QStringList all = strokedStyles + QStringList{"points"};
    return {
        choice("material.colorSource", {"ink", "own", "model"}, "Strokes in",
               "The scene's ink, a colour of their own, or the model's colour.")
            .when(styleKey, strokedStyles),
        color("material.color", {0.55, 0.2, 0.12}, "Own colour", "The colour of the strokes.")
            .when(styleKey, strokedStyles)
            .when("material.colorSource", {"own"}),
        color("material.lightColor", dvec3(1), "Light colour", "Of light strokes, and of dabs in full light.")
            .when(styleKey, {"threshold", "points"}),
        color("material.shadeColor", dvec3(0), "Shade colour", "Of dabs in full shade.").when(styleKey, {"points"}),
        number("material.wash", 0, 0, 1, "Wash", "Tones the paper under the marks.").when(styleKey, all),
        color("material.washColor", {0.72, 0.66, 0.56}, "Wash colour", "The colour of the wash.").when(styleKey, all),
    };
}

std::vector<Param> litDrawingRows() {
    return {
        image("material.drawing", "Drawing", "A picture that the object shows, cut out and hatched by the light."),
        choice("material.form", {"inflate", "balls", "sphere", "cylinder", "cone", "flat"}, "Form",
               "The shape in which the drawing takes the light: its inflated outline, or simple solids."),
        image("material.normalMap", "Normal map", "The drawing's normals, with green up, in place of a form."),
        number("material.relief", 1, 0, 2, "Relief", "How far the drawing stands out."),
        choice("material.facing", {"fixed", "upright", "camera"}, "Facing",
               "Whether the drawing keeps its place, turns to the camera while it stays upright, or faces it fully."),
    };
}

} // namespace

void addStrokeRows(std::vector<Param>& table) {
    addGroup(table, "Strokes", singleStrokeRows());
    addGroup(table, "Strokes", texturedStrokeRows());
    addGroup(table, "Strokes", scatteredStrokeRows());
    addGroup(table, "Dabs", dabRows());
    addGroup(table, "Colour", markColorRows());
}

void addDrawingRows(std::vector<Param>& table) {
    addGroup(table, "Lit drawing", litDrawingRows());
}

} // namespace burin::param
