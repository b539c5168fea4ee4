#include "core/samples/diorama/pieces.h"

namespace burin::diorama {

Part addInkDrop(const Part& parent, const Place& place) {
    const Shape drop =
        lathe({{0, 0}, {0.05, 0.02}, {0.07, 0.07}, {0.035, 0.15}, {0, 0.22, sharp}}).with("prop.curveStep", 12);
    return parent.add("Drop", drop, ink::lacquer, place).outline(0.3).unshadowed();
}

/// Its origin lies on the edge over which the ink runs.
Part addInkSpill(const Part& parent, const Place& place) {
    const Part spill = parent.group("Ink spill", place);
    addInkBottle(spill, at(0.98, 0.21, -0.42).yaw(14).roll(96).yaw(22).scaled(1.22));
    const Knots puddle{{-0.5, 0.02, sharp}, {0.38, 0.02, sharp}, {0.47, 0.1},  {0.62, 0.2},
                       {0.62, 0.42},        {0.4, 0.56},         {0.12, 0.5},  {-0.15, 0.6},
                       {-0.48, 0.55},       {-0.64, 0.36},       {-0.56, 0.17}};
    spill.add("Puddle", cutout(puddle, 0.03).with("prop.curveStep", 9), ink::solid, Place().lying())
        .outline(0.3)
        .shadowless();
    for (const Place& place :
         {at(-0.85, 0.004, -0.32), at(0.72, 0.004, -0.1).scaled(0.6), at(-1.02, 0.004, -0.24).scaled(0.5)}) {
        spill.mark("Splash", cutout(oval(0.09, 0.09), 0.01), ink::solid, place.lying());
    }
    const Knots drips{{-0.5, -0.07, sharp}, {-0.5, -0.2},        {-0.5, -0.34},  {-0.43, -0.4},  {-0.37, -0.33},
                      {-0.36, -0.2},        {-0.29, -0.15},      {-0.23, -0.24}, {-0.23, -0.55}, {-0.25, -0.78},
                      {-0.15, -0.88},       {-0.05, -0.78},      {-0.07, -0.55}, {-0.06, -0.3},  {0.01, -0.22},
                      {0.08, -0.3},         {0.08, -0.5},        {0.16, -0.58},  {0.24, -0.5},   {0.24, -0.24},
                      {0.3, -0.16},         {0.35, -0.07, sharp}};
    spill.add("Drips", cutout(drips, 0.03).with("prop.curveStep", 8), ink::solid, at(0, 0, 0.02))
        .outline(0.3)
        .shadowless();
    spill
        .add("Brim", wire(0.1, {{-0.44, 0, 0}, {0.31, 0, 0}}).with("prop.segments", 28), ink::solid,
             at(0, -0.06, -0.04))
        .outline(0.3)
        .shadowless();
    const Part blob = spill.group("Blob", at(-0.1, 0, -0.2).yaw(30));
    blob.moves([](double phase) { return Place().scaled(1, 1 - 0.15 * bounce(phase, 2), 1); });
    blob.add("Body", lathe({{0.22, 0}, {0.16, 0.05}, {0.13, 0.17}, {0.09, 0.28}, {0, 0.32}}).with("prop.curveStep", 14),
             ink::solid)
        .outline(0.3);
    blob.mark("Smile", wire(0.011, {{-0.06, 0.11, 0.13}, {0, 0.075, 0.153}, {0.06, 0.11, 0.13}}), ink::paper);
    addEyes(blob, at(0, 0.2, 0.128).pitch(-12).scaled(0.066));
    for (const Place& place :
         {at(-0.2, -0.77, 0.04), at(0.115, -0.48, 0.04).scaled(0.8), at(-0.47, -0.31, 0.04).scaled(0.65)}) {
        spill.mark("Gleam", cutout({{0.008, 0.1, sharp}, {-0.014, 0}, {0.03, -0.07, sharp}, {0.014, 0}}, 0.002),
                   ink::paper, place);
    }
    addInkDrop(spill, at(0.16, -0.88, 0.02));
    return spill;
}

} // namespace burin::diorama
