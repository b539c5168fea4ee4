#include "core/params/param_table.h"
#include "core/props/props.h"

namespace burin {

QStringList propKinds() {
    return paramRow("prop.kind").choices;
}

Prop defaultProp(const QString& kind) {
    Prop prop;
    ParamSet& params = prop.params.set("prop.kind", kind);
    if (kind == "box") {
        params.set("prop.rounding", 0.05);
    } else if (kind == "plane") {
        params.set("prop.width", 2.0).set("prop.depth", 2.0);
    } else if (kind == "lathe") {
        // A bottle.
        params.set("prop.rounding", 0.015).set("prop.curveStep", 6.0);
        prop.points = {{0, 0, 0, 1},        {0.11, 0, 0, 1},    {0.14, 0.2, 0, 0},
                       {0.1, 0.33, 0, 0},   {0.05, 0.43, 0, 0}, {0.04, 0.55, 0, 1},
                       {0.055, 0.55, 0, 1}, {0.055, 0.6, 0, 1}, {0, 0.6, 0, 1}};
    } else if (kind == "tube") {
        params.set("prop.segments", 20.0).set("prop.curveStep", 6.0);
        prop.points = {{-0.35, 0.07, 0, 0.07}, {-0.15, 0.35, 0, 0.06}, {0.12, 0.15, 0, 0.05}, {0.35, 0.45, 0, 0.04}};
    } else if (kind == "extrusion") {
        // A heart.
        params.set("prop.depth", 0.14).set("prop.bevel", 0.07).set("prop.rounding", 0.03).set("prop.curveStep", 6.0);
        prop.points = {{0, 0, 0, 1},    {0.2, 0.18, 0, 0},   {0.26, 0.36, 0, 0},  {0.14, 0.47, 0, 0},
                       {0, 0.38, 0, 1}, {-0.14, 0.47, 0, 0}, {-0.26, 0.36, 0, 0}, {-0.2, 0.18, 0, 0}};
    } else if (kind == "cloth") {
        params.set("prop.width", 0.9).set("prop.depth", 0.9);
    } else if (kind == "lettering") {
        params.set("prop.height", 0.3).set("prop.depth", 0.08);
    }
    return prop;
}

} // namespace burin
