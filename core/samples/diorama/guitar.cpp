#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

void addGuitarBody(const Part& guitar) {
    const Knots body = mirrored({{0, -0.37},
                                 {0.21, -0.32},
                                 {0.325, -0.15},
                                 {0.28, 0.02},
                                 {0.195, 0.12},
                                 {0.23, 0.25},
                                 {0.16, 0.365},
                                 {0, 0.39}});
    guitar.add("Sides", cutout(body, 0.14), ink::solid);
    guitar.add("Top", cutout(shifted(body, 0, 0, 0.96), 0.07, 0.02).with("prop.curveStep", 11), ink::paper,
               at(0, 0, 0.06));
    for (const double side : {-1, 1}) {
        const Shape hole = noodle({{side * 0.225, -0.18, 0, 0.022},
                                   {side * 0.195, -0.2, 0, 0.008},
                                   {side * 0.165, -0.15, 0, 0.014},
                                   {side * 0.16, -0.07, 0, 0.019},
                                   {side * 0.15, 0.01, 0, 0.008},
                                   {side * 0.12, 0.02, 0, 0.018}});
        guitar.mark("Sound hole", hole.with("prop.segments", 12), ink::solid, at(0, 0, 0.102).scaled(1, 1, 0.15));
    }
    for (const double y : {0.02, 0.2}) {
        guitar.add("Pickup", box(0.15, 0.06, 0.03, 0.014), ink::solid, at(0, y, 0.1));
    }
    guitar.add("Bridge", box(0.16, 0.03, 0.04, 0.012), ink::solid, at(0, -0.12, 0.1));
    guitar.add("Tailpiece", cutout(mirrored({{0, -0.35, sharp}, {0.07, -0.2, sharp}, {0, -0.2, sharp}}), 0.03, 0.01),
               ink::solid, at(0, 0, 0.105));
    for (const dvec2 knob : {dvec2(0.12, -0.27), dvec2(-0.12, -0.27)}) {
        guitar.add("Knob", puck(0.026, 0.04, 0.012), ink::solid, at(knob.x, knob.y, 0.08).facing());
    }
}

void addGuitarNeck(const Part& guitar) {
    guitar.add("Neck", box(0.115, 0.74, 0.06, 0.02), ink::paper, at(0, 0.29, 0.085)).outline(0.9);
    for (int fret = 0; fret < 8; ++fret) {
        guitar.mark("Fret", box(0.11, 0.005, 0.004), ink::solid, at(0, 0.35 + fret * (0.07 + fret * 0.003), 0.116));
    }
    const Knots head = mirrored({{0, 0, sharp},
                                 {0.055, 0, sharp},
                                 {0.09, 0.07},
                                 {0.085, 0.17},
                                 {0.1, 0.26, sharp},
                                 {0.04, 0.28},
                                 {0, 0.31, sharp}});
    guitar.add("Headstock", cutout(head, 0.05), ink::paper, at(0, 1.01, 0.08)).outline(0.9);
    guitar.mark("Star", cutout(star(5, 0.048, 0.02), 0.004), ink::solid, at(0, 1.21, 0.107));
    for (int index = 0; index < 6; ++index) {
        guitar.add("Peg", ball(0.028), ink::paper, at(index % 2 == 0 ? -0.12 : 0.12, 1.08 + 0.07 * (index >> 1), 0.08));
    }
    for (const double x : {-0.03, 0.0, 0.03}) {
        guitar.mark("String", wire(0.002, {{0, -0.21, 0}, {0, 1.1, 0}}), ink::solid, at(x, 0, 0.122));
    }
}

void addAmplifierCabinet(const Part& amplifier) {
    const Part cabinet = amplifier.group("Cabinet", at(0, 0.07, 0));
    cabinet.add("Case", box(1.14, 1.02, 0.6, 0.1), ink::lacquer);
    cabinet.add("Lid", box(1.02, 0.045, 0.52, 0.02), ink::paper, at(0, 1.005, 0.005));
    cabinet.add("Piping", box(0.98, 0.86, 0.1, 0.05), ink::paper, at(0, 0.08, 0.265)).outline(0.6);
    cabinet.mark("Bolt",
                 cutout({{0.1, 0.3, sharp},
                         {-0.14, -0.05, sharp},
                         {-0.02, -0.05, sharp},
                         {-0.09, -0.3, sharp},
                         {0.15, 0.07, sharp},
                         {0.03, 0.07, sharp}},
                        0.004),
                 ink::paper, at(0.574, 0.55, 0).yaw(90));
    cabinet.add("Grille", box(0.9, 0.78, 0.04, 0.02), ink::grille, at(0, 0.12, 0.305)).outline(0.6);
    const Part speaker = cabinet.group("Speaker", at(0, 0.51, 0.33).facing());
    speaker.moves([](double phase) { return Place().scaled(1 + 0.07 * bounce(phase, 4)); });
    speaker.add("Rim", ring(0.33, 0.075), ink::paper, at(0, 0.04, 0));
    speaker.add("Cone", lathe({{0.33, 0.06, sharp}, {0.1, 0, sharp}, {0, 0, sharp}}), ink::brass).unshadowed();
    speaker.add("Dome", ball(0.115), ink::lacquer, Place().scaled(1, 0.7, 1));
    for (const double x : {-0.44, 0.44}) {
        for (const double z : {-0.18, 0.18}) {
            amplifier.add("Foot", puck(0.07, 0.09, 0.025), ink::enamel, at(x, 0, z));
        }
    }
}

void addAmplifierHead(const Part& amplifier) {
    const Part head = amplifier.group("Head", at(0, 1.1, 0));
    head.add("Case", box(1.08, 0.4, 0.52, 0.08), ink::lacquer);
    head.add("Panel", box(0.94, 0.27, 0.06, 0.03), ink::paper, at(0, 0.065, 0.24)).outline(0.6);
    head.mark("Name", script("Thunder", 0.075, 0.004), ink::solid, at(0.07, 0.235, 0.272)).within(0.4);
    head.mark("Socket", puck(0.045, 0.05, 0.012), ink::solid, at(amplifierJack.x, amplifierJack.y - 1.1, 0.27).facing())
        .outline(0.85);
    for (int index = 0; index < 4; ++index) {
        const Part knob = head.add("Knob", puck(0.048, 0.055, 0.018), ink::solid,
                                   at(-0.14 + 0.135 * index, 0.15, 0.27).roll(50 - 55 * index).facing())
                              .outline(0.3);
        knob.mark("Pointer", box(0.014, 0.004, 0.04), ink::paper, at(0, 0.055, -0.018)).outline(0);
    }
    const Part meter = head.group("Meter", at(-0.335, 0.195, 0.272));
    meter.mark("Bezel", ring(0.088, 0.02), ink::solid, Place().facing());
    for (int tick = -2; tick <= 2; ++tick) {
        meter.mark("Tick", box(0.008, 0.025, 0.004), ink::solid, Place().roll(28 * tick).moved(0, 0.045, 0));
    }
    meter.mark("Needle", noodle({{0, 0, 0, 0.012}, {0, 0.085, 0, 0.003}}), ink::solid, at(0, -0.04, 0).roll(-25))
        .moves([](double phase) { return Place().roll(45 * bounce(phase, 4)); });
    const Shape valve = lathe({{0.045, 0, sharp}, {0.05, 0.05}, {0.07, 0.13}, {0.045, 0.195}, {0, 0.21}});
    for (const double x : {-0.33, -0.13}) {
        head.add("Valve", valve, ink::enamel, at(x, 0.42, 0.08));
        head.add("Valve base", puck(0.06, 0.05, 0.012), ink::solid, at(x, 0.39, 0.08));
    }
    head.add("Handle", wire(0.025, {{0.06, 0.39, 0}, {0.12, 0.49, 0}, {0.32, 0.49, 0}, {0.38, 0.39, 0}}), ink::enamel);
}

} // namespace

Part addGuitar(const Part& parent, const Place& place) {
    const Part guitar = parent.group("Guitar", place);
    addGuitarBody(guitar);
    addGuitarNeck(guitar);
    return guitar;
}

Part addAmplifier(const Part& parent, const Place& place) {
    const Part amplifier = parent.group("Amplifier", place);
    addAmplifierCabinet(amplifier);
    addAmplifierHead(amplifier);
    return amplifier;
}

} // namespace burin::diorama
