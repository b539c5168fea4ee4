#include "core/params/param_table.h"

namespace burin::param {

void addMaterialRows(std::vector<Param>& table) {
    const QStringList patterned{"checks", "gingham", "stripes", "tiles", "planks", "dots"};
    addGroup(table, "Lines",
             {
                 choice("material.style", {"contour"}, "Style", "How the pen builds a tone."),
                 number("material.spacing", 7, 2, 64, "Spacing", "Distance between lines.").in("px"),
                 choice("material.lines", {"solved", "classic"}, "Lines",
                        "Solved lines follow the direction everywhere. Classic lines are dot(position, direction) at "
                        "a fixed frequency."),
                 number("material.frequency", 0, 0, 2000, "Fixed frequency",
                        "Lines across the object's diagonal, whatever the zoom. At 0 the spacing decides."),
             });
    addGroup(table, "Tone",
             {
                 number("material.tone", 1, 0, 1, "Tone", "The surface's own value: 0 is all ink, 1 bare paper."),
                 number("material.shading", 1, 0, 1, "Shading",
                        "How much light, shadow and rim change the tone. At 0, ink covers exactly 1 − tone."),
                 number("material.softness", 0.7, 0, 1, "Softness", "Width of the passage from ink to paper."),
                 number("material.highlight", 0, -1, 1, "Highlight", "Grows or shrinks the fully lit area."),
                 number("material.rim", 0.3, 0, 1, "Rim", "Light along the silhouette. Keeps black on black legible."),
                 number("material.rimWidth", 0.35, 0.01, 1, "Rim width", "How far the rim reaches from the edge."),
                 number("material.specular", 0, 0, 1, "Specular", "Strength of the lights' reflections."),
             });
    addGroup(table, "Hand", {number("material.wobble", 0.3, 0, 1, "Wobble", "Hand-drawn irregularity; 0 is ruled.")});
    addGroup(table, "Pattern",
             {
                 choice("material.pattern", QStringList{"none"} + patterned, "Pattern", "Picks between two tones."),
                 number("material.patternTone", 0.3, 0, 1, "Second tone", "The tone of the pattern's other part.")
                     .when("material.pattern", patterned),
                 number("material.patternScale", 12, 0.5, 200, "Repeats", "Repeats across the object's diagonal.")
                     .when("material.pattern", patterned),
                 number("material.patternAngle", 0, -180, 180, "Angle", "Turns the pattern on the surface.")
                     .in("°")
                     .when("material.pattern", patterned),
             });
}

} // namespace burin::param
