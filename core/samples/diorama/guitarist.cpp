#include "core/samples/diorama/hose.h"
#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

constexpr double limbRadius = 0.047;

/// The wrist is at the origin, the fingers point along Y and the back of the hand faces +Z.
Part addGlove(const Part& parent, const Place& place, double thumbSide, double curl) {
    const Part glove = parent.group("Glove", place);
    glove.add("Cuff", ring(0.065, 0.06), ink::enamel).outline(0.95).unshadowed();
    glove.add("Palm", ball(0.11), ink::paper, at(0, 0.11, 0).scaled(1, 0.95, 0.62)).outline(0.95);
    const Shape finger =
        noodle({{0, 0, 0, 0.036}, {0, 0.075, 0.012, 0.04}, {0, 0.14 - 0.03 * curl, -0.05 * curl, 0.043}});
    for (const double spread : {-1, 0, 1}) {
        glove.add("Finger", finger, ink::paper, at(spread * 0.06, 0.16, 0).roll(spread * -13)).outline(0.95);
        glove.mark("Stitch", noodle({{0, 0, -0.006, 0.003}, {0, 0.035, 0.003, 0.008}, {0, 0.07, -0.002, 0.003}}),
                   ink::solid, at(spread * 0.028, 0.07, 0.066 - 0.004 * std::abs(spread)).roll(spread * -13));
    }
    glove.add("Thumb", finger, ink::paper, at(thumbSide * 0.06, 0.08, -0.01).roll(thumbSide * -62).scaled(0.9))
        .outline(0.95);
    return glove;
}

/// The heel is at the origin and the toe points along +Z.
Part addShoe(const Part& parent, const Place& place) {
    const Part shoe = parent.group("Shoe", place);
    const Knots sole = mirrored({{0, -0.06}, {0.09, -0.01}, {0.11, 0.13}, {0.165, 0.32}, {0.12, 0.47}, {0, 0.52}});
    shoe.add("Sole", cutout(sole, 0.07, 0.035).with("curveStep", 15), ink::paper, at(0, 0.035, 0).pitch(90));
    shoe.add("Toe", ball(0.165), ink::wet, at(0, 0.165, 0.33).scaled(1, 0.86, 1.2));
    shoe.add("Spat",
             noodle({{0, 0.2, 0.04, 0.065}, {0, 0.13, 0.065, 0.095}, {0, 0.14, 0.22, 0.11}}).with("curveStep", 30),
             ink::enamel)
        .unshadowed();
    for (const double side : {-1, 1}) {
        shoe.mark("Button", ball(0.016), ink::solid, at(side * 0.094, 0.155, 0.075));
        shoe.mark("Button", ball(0.016), ink::solid, at(side * 0.103, 0.125, 0.12));
    }
    shoe.add("Sock", ring(0.06, 0.06), ink::paper, at(0, 0.255, 0.04));
    return shoe;
}

Part addTorso(const Part& figure) {
    const Part torso = figure.group("Torso", at(0, 0.92, 0).roll(8));
    torso.moves([](double phase) { return at(0, -0.07 * bounce(phase, 4), 0).roll(-4 * swing(phase, 2)); });
    torso.add("Belly", lathe({{0, -0.1}, {0.19, -0.02}, {0.235, 0.14}, {0.17, 0.38}, {0.1, 0.53}, {0, 0.57}}),
              ink::wet);
    const Part tie = torso.group("Bow tie", at(0, 0.46, 0.16).pitch(-10));
    const Shape wing =
        cutout({{0, 0, sharp}, {0.16, -0.085, sharp}, {0.16, 0.085, sharp}}, 0.05, 0.025).with("rounding", 0.025);
    tie.add("Wing", wing, ink::paper);
    tie.add("Wing", wing, ink::paper, Place().roll(180));
    tie.add("Knot", ball(0.038), ink::paper, at(0, 0, 0.015));
    addInkDropHead(torso, at(0.02, 0.93, 0.02).roll(-1).pitch(-9).yaw(6)).moves([](double phase) {
        return at(0, -0.02 * bounce(phase, 4), 0).roll(-7 * swing(phase, 2)).yaw(9 * swing(phase, 1));
    });
    return torso;
}

void addLimb(const Part& figure, const char* name, const Hose& hose, dvec3 root, dvec3 bend, dvec3 nearEnd, dvec3 end) {
    addHose(figure, name,
            wire(limbRadius, {hose.from.pointIn(figure, root), bend, hose.to.pointIn(figure, nearEnd),
                              hose.to.pointIn(figure, end)})
                .with("curveStep", 9),
            ink::solid, hose)
        .outline(0.6);
}

Motion bowing(dvec3 towards, int beats) {
    return [=](double phase) { return Transform{towards * bounce(phase, beats)}; };
}

} // namespace

Guitarist addGuitarist(const Part& parent, const Place& place) {
    const Part figure = parent.group("Guitarist", place);
    const Part torso = addTorso(figure);
    const Part guitar = addGuitar(torso, at(-0.15, 0.04, 0.3).pitch(-8).roll(-70).scaled(0.92));
    guitar.moves([](double phase) { return Place().roll(4 * swing(phase, 2)); });

    const Part strumming = addGlove(guitar, at(-0.3, -0.14, 0.21).roll(-56).scaled(1.12), -1, 0.8);
    strumming.moves([](double phase) { return at(0, 0.02 * swing(phase, 8), 0).roll(-16 * swing(phase, 8)); });
    const Part fretting = addGlove(guitar, at(0.29, 0.76, 0.15).roll(90).pitch(8).scaled(1.12), 1, 1);
    fretting.moves([](double phase) { return at(-0.13 * bounce(phase, 1), 0, 0); });
    addLimb(figure, "Strumming arm", {torso, strumming}, {-0.08, 0.42, 0}, {-0.5, 1.4, 0.08}, {0, -0.14, 0},
            {0, 0.02, 0});
    addLimb(figure, "Fretting arm", {torso, fretting}, {0.08, 0.38, 0}, {0.3, 1.0, 0.05}, {0, -0.14, -0.03},
            {0, 0.02, 0});

    const Part standing = addShoe(figure, at(-0.3, 0, 0).yaw(-52));
    const Part tapping = addShoe(figure, at(0.42, 0.035, 0.15).yaw(50).pitch(-30));
    tapping.moves([](double phase) { return at(0, -0.02 * bounce(phase, 4), 0).pitch(29 * bounce(phase, 4)); });
    addLimb(figure, "Standing leg", {.from = torso, .to = standing, .bow = bowing({-0.1, 0, 0.04}, 4)}, {-0.08, 0, 0},
            {-0.4, 0.6, 0.08}, {0, 0.33, 0.05}, {0, 0.2, 0.04});
    addLimb(figure, "Tapping leg", {.from = torso, .to = tapping, .bow = bowing({0.08, 0.02, 0.04}, 4)}, {0.08, 0, 0},
            {0.27, 0.66, 0.08}, {0, 0.33, 0.05}, {0, 0.2, 0.04});
    return {figure, guitar};
}

} // namespace burin::diorama
