#include "core/params/param_table.h"
#include "core/params/styles.h"

namespace burin::param {
namespace {

Param forStyles(const Param& row, const QStringList& styles) {
    return row.when("material.style", styles);
}

Param forCrossedLines(const Param& row) {
    return forStyles(row, {"cross"}).when("material.dots", {"false"});
}

std::vector<Param> lineRows() {
    const QStringList penStyles = stylesWith(StyleTrait::Pen);
    return {
        choice("material.style", styleNames(), "Style", "How the pen builds a tone."),
        forStyles(number("material.spacing", 6.5, 2, 64, "Spacing", "Distance between lines.").in("px"),
                  penStyles + QStringList{"threshold"}),
        forStyles(toggle("material.dots", false, "Screentone",
                         "Draws an even screen of dots, flat on the page, in place of the lines."),
                  {"cross"}),
        forStyles(number("material.dotAngle", 45, -90, 90, "Screen angle", "Slant of the rows of dots.").in("°"),
                  {"cross"})
            .when("material.dots", {"true"}),
        forStyles(number("material.angle", 35, -90, 90, "Angle", "Slant of the lines, seen from the front.").in("°"),
                  {"parallel", "tam", "threshold", "strokes"}),
        forStyles(
            number("material.crossAngle", 60, -90, 90, "Second angle", "From the first layer to the second.").in("°"),
            {"cross", "tam", "threshold", "strokes"})
            .when("material.dots", {"false"}),
        forCrossedLines(
            number("material.thirdAngle", -45, -90, 90, "Third angle", "From the first layer to the third.").in("°")),
        forCrossedLines(number("material.crossStart", 0.24, 0.05, 0.6, "Layer weight",
                               "The ink share at which a layer is full and the next enters.")),
        forStyles(
            number("material.flicks", 0.5, 0, 1, "Flicks", "How far from the light lines break into flicks and dots."),
            {"burin"}),
        forStyles(number("material.lozengeStart", 0.44, 0.1, 0.95, "Lozenges from",
                         "The ink share at which a second set of lines crosses the first."),
                  {"burin"}),
        forStyles(
            number("material.lozengeAngle", 50, 20, 90, "Lozenge angle", "Between the two sets of lines.").in("°"),
            {"burin"}),
        forStyles(number("material.length", 5, 2, 16, "Stroke size", "Size of a tick, patch or loop, in spacings."),
                  {"patch", "scribble", "tick"}),
        forStyles(number("material.bend", 0.35, 0, 1, "Bend", "How far noise bends the cuts."), {"woodcut"}),
        forStyles(number("material.patchiness", 0.4, 0, 1, "Patchiness", "How much noise patches the light."),
                  {"woodcut"}),
        forStyles(number("material.flow", 0, 0, 4, "Flow", "How fast the noise drifts over time."), {"woodcut"}),
        forStyles(toggle("material.reverse", false, "White on black",
                         "Builds the tone from strokes of paper on ink, as on scratchboard."),
                  penStyles),
    };
}

std::vector<Param> toneRows() {
    return {
        number("material.modelling", 0, 0, 1, "Modelling",
               "From flat cartoon shading at 0 to an engraver's full modelling at 1. A model opens at 1."),
        number("material.hollows", 1, 0, 2, "Relief", "How strongly small hollows and ridges show.").folded(),
        number("material.occlusion", 1, 0, 2, "Occlusion", "How dark it is where things meet or stand close.").folded(),
        number("material.bounce", 1, 0, 2, "Reflected light", "Light on the shadow side, beyond the shadow's core.")
            .folded(),
        number("material.maps", 1, 0, 2, "Model maps", "How strongly the model's normal, bump and occlusion maps show.")
            .folded(),
        number("material.gloss", 1, 0, 2, "Model gloss",
               "How far the model's roughness and metalness become highlights.")
            .folded(),
        number("material.tone", 1, 0, 1, "Tone", "The surface's own value: 0 is all ink, 1 bare paper."),
        number("material.shading", 1, 0, 1, "Shading",
               "How much light, shadow and rim change the tone. At 0, ink covers exactly 1 − tone."),
        number("material.softness", 0.74, 0, 1, "Softness", "Width of the passage from ink to paper."),
        number("material.highlight", 0.07, -1, 1, "Highlight", "Grows or shrinks the fully lit area."),
        number("material.rim", 0.2, 0, 1, "Rim", "Light along the silhouette. Keeps black on black legible."),
        number("material.rimWidth", 0.35, 0.01, 1, "Rim width", "How far the rim reaches from the edge."),
        number("material.specular", 0, 0, 1, "Specular", "Strength of the lights' reflections."),
        number("material.specularSize", 0.25, 0.05, 1, "Specular size", "Size of the lights' reflections."),
        number("material.texture", 0, 0, 1, "Model colour",
               "How much the model's own colour or texture darkens the tone. It fades out below a shading of 0.25."),
        number("material.textureWhite", 1, 0.05, 1, "White point",
               "The brightness from which the model's colour counts as bare paper. Full modelling keeps it at 0.5 or "
               "more."),
    };
}

std::vector<Param> fillRows() {
    const QString fill = "material.fill";
    return {
        choice(fill, {"none", "own", "model"}, "Under the ink",
               "A flat colour of its own, or the model's colour, which then no longer darkens the tone."),
        color("material.fillColor", {0.96, 0.78, 0.42}, "Colour", "The flat colour.").when(fill, {"own"}),
        number("material.fillStrength", 1, 0, 1, "Strength", "How fully it covers the paper.")
            .when(fill, {"own", "model"}),
    };
}

std::vector<Param> handRows() {
    const QStringList penStyles = stylesWith(StyleTrait::Pen);
    return {
        number("material.wobble", 0.25, 0, 1, "Wobble",
               "Hand-drawn irregularity; 0 is ruled, without pressure or breaks."),
        forStyles(number("material.pressure", 0.3, 0, 1, "Pressure", "How much a line swells and thins on its way."),
                  penStyles),
        forStyles(number("material.breaks", 0.1, 0, 1, "Breaks", "How often the pen lifts, leaving tapered ends."),
                  {"contour", "parallel", "cross", "woodcut"}),
        forStyles(number("material.bite", 0, 0, 1, "Bitten edges", "The ragged edges of an etched line."), penStyles),
        forStyles(number("material.specks", 0, 0, 1, "Specks", "Stray dots, as from a pitted plate."), penStyles),
        integer("material.seed", 0, 0, 999, "Seed", "Picks another set of irregularities."),
        number("material.boil", 0, 0, 30, "Boil",
               "Redraws the irregularities this often a second; 0 holds them still."),
    };
}

std::vector<Param> patternRows() {
    const QString pattern = "material.pattern";
    const QStringList kinds{"checks", "gingham", "stripes", "tiles", "planks", "dots"};
    return {
        choice(pattern, QStringList{"none"} + kinds, "Pattern", "Chooses between the tone and a second tone."),
        choice("material.patternSpace", {"auto", "lines", "box"}, "Lies in",
               "Lines follows the hatching over folds; box projects from three sides; auto picks for each mesh.")
            .when(pattern, kinds),
        number("material.patternTone", 0.3, 0, 1, "Second tone", "The tone of the pattern's other part.")
            .when(pattern, kinds),
        number("material.patternSize", 0, 0, 100, "Size",
               "The length of one repeat in the scene, the same on every object. At 0, Repeats decides.")
            .in("m")
            .when(pattern, kinds),
        number("material.patternScale", 12, 0.5, 200, "Repeats",
               "Repeats across the object's diagonal, unless it has a size.")
            .when(pattern, kinds),
        number("material.patternAngle", 0, -180, 180, "Angle", "Turns the pattern on the surface.")
            .in("°")
            .when(pattern, kinds),
        number("material.patternWidth", 0.07, 0.01, 0.5, "Joint width", "Width of the joints, as a share of a repeat.")
            .when(pattern, {"tiles", "planks"}),
    };
}

std::vector<Param> mappingRows() {
    return {
        choice("material.lines", {"solved", "classic"}, "Lines",
               "Solved lines follow the direction everywhere. Classic lines are dot(position, direction), at a "
               "frequency that is fixed to the object."),
        choice("material.mapping", {"direction", "uv", "screen"}, "Mapping",
               "Lays the lines out by the direction field, by the model's own UVs where it has them, or flat on the "
               "screen."),
        forStyles(number("material.frequency", 0, 0, 2000, "Fixed frequency",
                         "Lines across the object's diagonal, whatever the zoom. At 0 the spacing decides."),
                  stylesWith(StyleTrait::Pen)),
        choice("material.mask", {"lighten", "darken", "invert"}, "Mask", "What the painted mask does to the tone."),
        number("material.maskStrength", 1, 0, 1, "Mask strength", "How much the painted mask changes the tone."),
    };
}

} // namespace

void addMaterialRows(std::vector<Param>& table) {
    addGroup(table, "Lines", lineRows());
    addStrokeRows(table);
    addGroup(table, "Tone", toneRows());
    addGroup(table, "Flat colour", fillRows());
    addGroup(table, "Hand", handRows());
    addGroup(table, "Pattern", patternRows());
    addGroup(table, "Mapping", mappingRows());
}

} // namespace burin::param
