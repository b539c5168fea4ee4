#include "core/params/line_kinds.h"

namespace burin {

const std::array<LineKindRow, lineKindCount>& lineKinds() {
    using enum LineKind;
    static const std::array<LineKindRow, lineKindCount> rows{{
        {Outer, "outer", "Outer silhouettes", 1, false, "where an object ends before the page or another object"},
        {Inner, "inner", "Inner silhouettes", 1, false, "where an object hides a part of itself"},
        {Border, "border", "Open borders", 1, false, "where a sheet ends"},
        {Edge, "edge", "Sharp edges", 1, true, "on hard edges"},
        {Step, "step", "Steps", 0, true, "on small steps that are seen face on"},
        {Intersection, "intersection", "Intersections", 1, true, "where two surfaces touch or cross"},
        {Material, "material", "Material borders", 1, true, "between materials that look different"},
        {Rounded, "rounded", "Rounded edges", 0, true, "on filleted, bevelled and smooth-shaded edges"},
        {Fold, "fold", "Valleys", 0, true, "in the valleys of organic forms, such as eyelids, lips and folds"},
        {Ridge, "ridge", "Ridges", 0, true, "on the ridges of organic forms"},
        {Texture, "texture", "Texture edges", 0, true, "on strong edges in the model's colours"},
        {Hidden, "hidden", "Hidden lines", 0, true, "on edges and silhouettes that something hides"},
        {Drawn, "drawn", "Drawn lines", 1, false, "that were drawn by hand"},
    }};
    return rows;
}

} // namespace burin
