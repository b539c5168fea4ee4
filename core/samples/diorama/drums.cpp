#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

/// A drum about Y, centred on its origin.
Part addDrum(const Part& parent, const char* name, const Place& place, double radius, double depth, const char* shell) {
    const Part drum = parent.group(name, place);
    const double half = depth / 2;
    const double hoop = 0.035 + radius * 0.09;
    drum.add("Shell", lathe({{radius, -half}, {radius * 1.04, 0}, {radius, half}}), shell);
    for (const double end : {-1, 1}) {
        drum.add("Hoop", ring(radius, hoop).along(), ink::enamel, at(0, end * half, 0)).outline(0.85);
        drum.add("Skin", puck(radius, 0.01), ink::paper, at(0, end * half - 0.005, 0)).outline(0.6);
    }
    const int rods = radius > 0.4 ? 10 : 7;
    const Shape rod = noodle({{0, -half, 0, 0.015},
                              {0, -half * 0.45, 0, 0.017},
                              {0, 0, 0, 0.029},
                              {0, half * 0.45, 0, 0.017},
                              {0, half, 0, 0.015}})
                          .with("prop.curveStep", 40);
    for (int index = 0; index < rods; ++index) {
        drum.add("Rod", rod, ink::paper, Place().yaw(360.0 * (index + 0.5) / rods).moved(0, 0, radius * 1.04 + 0.012))
            .outline(0.35);
    }
    return drum;
}

void addStand(const Part& parent, double height) {
    parent.add("Pole", wire(0.024, {{0, 0.18, 0}, {0, height, 0}}), ink::paper).outline(0.45);
    parent.add("Clamp", puck(0.04, 0.07, 0.02), ink::paper, at(0, height * 0.55, 0));
    parent.add("Collar", ball(0.045), ink::paper, at(0, 0.22, 0));
    const Shape leg = noodle({{0, 0.22, 0, 0.02}, {0, 0.17, 0.12, 0.02}, {0, 0.03, 0.2, 0.03}});
    for (int index = 0; index < 3; ++index) {
        parent.add("Leg", leg, ink::paper, Place().yaw(60 + 120 * index)).outline(0.4);
    }
}

Part addCymbal(const Part& parent, const Place& place) {
    const Shape dish = lathe(
        {{0, 0, sharp}, {0.34, -0.03, sharp}, {0.34, -0.015, sharp}, {0.1, 0.035, sharp}, {0.065, 0.075}, {0, 0.09}});
    const Part cymbal = parent.add("Cymbal", dish, ink::brass, place).unshadowed();
    cymbal.add("Nut", ball(0.03), ink::paper, at(0, 0.11, 0));
    return cymbal;
}

void addCymbalStand(const Part& kit, const Place& place, double height, double lean) {
    const Part stand = kit.group("Cymbal stand", place);
    addStand(stand, height);
    addCymbal(stand, at(0, height, 0).pitch(22).roll(lean)).moves([lean](double phase) {
        return Place().roll(lean * 0.5 * swing(phase, 2));
    });
}

void addHiHat(const Part& kit, const Place& place) {
    const Part hat = kit.group("Hi-hat", place);
    addStand(hat, 1.12);
    addCymbal(hat, at(0, 0.9, 0).roll(180).scaled(0.72));
    addCymbal(hat, at(0, 1, 0).scaled(0.72)).moves([](double phase) { return at(0, -0.07 * bounce(phase, 4), 0); });
}

void addSnare(const Part& kit, const Place& place) {
    const Part snare = kit.group("Snare", place);
    addStand(snare, 0.46);
    const Part drum = addDrum(snare, "Snare drum", at(0, 0.56, 0).pitch(14), 0.24, 0.19, ink::lacquer);
    const Shape stick = noodle({{0, 0, -0.26, 0.02}, {0, 0, 0.18, 0.012}, {0, 0, 0.23, 0.022}});
    drum.add("Stick", stick, ink::paper, at(0, 0.14, 0).yaw(55));
    drum.add("Stick", stick, ink::paper, at(0, 0.165, 0.02).yaw(-65));
}

} // namespace

Part addPedestal(const Part& parent, const Place& place) {
    const Part pedestal = parent.group("Pedestal", place);
    pedestal.add("Plinth", puck(1.22, 0.1, 0.045), ink::enamel).unshadowed();
    pedestal.add("Drum", puck(1.08, 0.34).along(), ink::enamel, at(0, 0.1, 0)).unshadowed();
    pedestal.add("Carpet", roundCloth(2.3, 0.24, 18, 0.8).with("prop.lineAngle", 60), ink::velvet, at(0, 0.45, 0));
    pedestal.add("Piping", ring(1.13, 0.035).along(), ink::paper, at(0, 0.455, 0)).outline(0.35).shadowless();
    return pedestal;
}

Part addBassDrum(const Part& parent, const Place& place) {
    const Part bass = parent.group("Bass drum", place);
    const Part body = bass.group("Body", at(0, 0.56, 0));
    body.moves([](double phase) { return Place().scaled(1 + 0.025 * bounce(phase, 4)); });
    addDrum(body, "Drum", Place().facing(), 0.5, 0.55, ink::brass);
    const Part head = body.group("Emblem", at(0, 0, 0.283));
    head.mark("Name", script("The Blots", 0.15, 0.004).with("prop.arc", 125), ink::solid, at(0, 0.255, 0)).within(0.8);
    head.mark("Burst", cutout(star(14, 0.235, 0.185), 0.004), ink::solid, at(0, -0.04, 0));
    head.mark("Drop", cutout(inkDrop(0.26), 0.004), ink::paper, at(0, -0.06, 0.004));
    for (const double turn : {-42, -21, 0, 21, 42}) {
        head.mark("Star", cutout(star(5, 0.05, 0.022), 0.004), ink::solid, Place().roll(turn).moved(0, -0.365, 0));
    }
    for (const double side : {-1, 1}) {
        bass.add("Spur", noodle({{0, 0.34, 0, 0.018}, {0.13, 0.03, 0.08, 0.03}}), ink::paper,
                 at(side * 0.45, 0, 0.14).yaw(side > 0 ? 0 : -115));
    }
    return bass;
}

Part addDrumKit(const Part& parent, const Place& place) {
    const Part kit = parent.group("Drum kit", place);
    addBassDrum(kit, at(0.04, 0, 0.36));
    kit.add("Tom post", wire(0.025, {{0, 1.05, 0.25}, {0, 1.3, 0.2}}), ink::paper);
    kit.add("Tom arm", wire(0.02, {{-0.15, 1.3, 0.2}, {0.15, 1.3, 0.2}}), ink::paper);
    addDrum(kit, "High tom", at(-0.29, 1.28, 0.2).pitch(16).roll(16), 0.2, 0.24, ink::lacquer);
    addDrum(kit, "Low tom", at(0.31, 1.29, 0.2).pitch(16).roll(-16), 0.22, 0.28, ink::lacquer);
    addSnare(kit, at(-0.64, 0, 0.72).scaled(0.82));
    const Part floorTom = kit.group("Floor tom", at(0.85, 0, 0.15));
    addDrum(floorTom, "Drum", at(0, 0.47, 0), 0.25, 0.42, ink::lacquer);
    for (int index = 0; index < 3; ++index) {
        floorTom
            .add("Leg", noodle({{0, 0.3, 0.2, 0.016}, {0, 0.15, 0.21, 0.016}, {0, 0.03, 0.25, 0.03}}), ink::paper,
                 Place().yaw(65 + 120 * index))
            .outline(0.3);
    }
    addCymbalStand(kit, at(-0.93, 0, -0.1), 1.3, 14);
    addCymbalStand(kit, at(0.72, 0, -0.42), 1.2, -14);
    addHiHat(kit, at(-0.92, 0, 0.42).scaled(0.85));
    kit.add("Stool", puck(0.22, 0.12, 0.06), ink::enamel, at(0, 0.5, -0.55));
    addStand(kit.group("Stool legs", at(0, 0, -0.55)), 0.5);
    return kit;
}

} // namespace burin::diorama
