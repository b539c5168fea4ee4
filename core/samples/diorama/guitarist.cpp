#include "core/samples/diorama/hose.h"
#include "core/samples/diorama/pieces.h"
#include "core/samples/diorama/tattoos.h"

namespace burin::diorama {
namespace {

/// The wrist is at the origin, the fingers point along Y and the back of the hand faces +Z.
Part addHand(const Part& parent, const Place& place, double thumbSide, double curl) {
    const Part hand = parent.group("Hand", place);
    hand.add("Wristband", puck(0.066, 0.06, 0.015), ink::solid, at(0, -0.04, 0)).outline(0.5);
    for (const double turn : {-50, 0, 50}) {
        hand.mark("Stud", ball(0.012), ink::paper, Place().yaw(turn).moved(0, -0.01, 0.066)).outline(0);
    }
    const Part palm =
        hand.add("Palm", ball(0.092), ink::paper, at(0, 0.095, 0).scaled(1, 1.05, 0.55)).outline(0.85).seamless();
    drawStar(palm, at(0, -0.005, 0).scaled(0.08));
    const Shape finger =
        noodle({{0, -0.02, 0, 0.025}, {0, 0.075, 0.016, 0.026}, {0, 0.145 - 0.03 * curl, -0.05 * curl, 0.023}})
            .with("prop.segments", 12);
    for (const double spread : {-1.5, -0.5, 0.5, 1.5}) {
        const double shorter = std::abs(spread - 0.3 * thumbSide);
        hand.add("Finger", finger, ink::paper, at(spread * 0.042, 0.165 - 0.016 * shorter, 0).roll(spread * -10))
            .outline(0.8)
            .seamless();
    }
    hand.add("Thumb", finger, ink::paper,
             at(thumbSide * 0.06, 0.075, -0.01).roll(thumbSide * -58).scaled(1.1, 0.8, 1.1))
        .outline(0.8)
        .seamless();
    return hand;
}

/// The heel is at the origin and the toe points along +Z.
Part addBoot(const Part& parent, const Place& place) {
    const Part boot = parent.group("Boot", place);
    const Knots sole =
        mirrored({{0, -0.075}, {0.085, -0.025}, {0.098, 0.13}, {0.135, 0.32}, {0.095, 0.47}, {0, 0.525}});
    const Part crepe =
        boot.add("Sole", cutout(sole, 0.065, 0.02).with("prop.curveStep", 15), ink::paper, at(0, 0.0325, 0).pitch(90));
    crepe.outline(0.9);
    for (const double side : {-1, 1}) {
        for (int groove = 0; groove < 9; ++groove) {
            const double along = side * (0.055 * groove - 0.01);
            crepe.draw({{along, 0}, {along, -0.022}}, Place().pitch(-90).yaw(side * -90), 0.45);
        }
    }
    boot.add("Upper",
             noodle({{0, 0.125, 0.025, 0.08}, {0, 0.125, 0.14, 0.085}, {0, 0.11, 0.26, 0.085}})
                 .with("prop.segments", 16),
             ink::solid)
        .outline(0.6);
    const Part toe = boot.add(
        "Toe cap", lathe({{0.122, 0, sharp}, {0.112, 0.07}, {0.066, 0.128}, {0, 0.145}}).with("prop.curveStep", 12),
        ink::wet, at(0, 0.06, 0.335).scaled(1, 1.1, 1.42));
    toe.outline(0.6).unshadowed();
    boot.add("Sock", puck(0.048, 0.2), ink::jersey, at(0, 0.17, 0.04)).outline(0.8).unshadowed();
    for (const double z : {0.115, 0.155, 0.195}) {
        boot.mark("Lace", wire(0.008, {{-0.055, 0, 0}, {0, 0.022, 0}, {0.055, 0, 0}}), ink::paper, at(0, 0.192, z))
            .outline(0);
    }
    const Part cuff = boot.add(
        "Turn-up", lathe({{0.06, 0, sharp}, {0.088, 0, sharp}, {0.098, 0.095, sharp}, {0.06, 0.095, sharp}}, 0.012),
        ink::skin, at(0, 0.33, 0.045));
    cuff.outline(0.85).unshadowed().draw({{-0.09, 0.025}, {0, 0.025}, {0.09, 0.025}}, {}, 0.35);
    return boot;
}

Part addTorso(const Part& figure) {
    const Part torso = figure.group("Torso", at(0, 0.92, 0).roll(7));
    torso.moves([](double phase) { return at(0, -0.07 * bounce(phase, 4), 0).roll(-4 * swing(phase, 2)); });
    torso.add("Hips", ball(0.21), ink::solid, at(0, -0.02, 0).scaled(1, 0.8, 0.85)).outline(0.6);
    torso
        .add("Jersey",
             lathe({{0, -0.02}, {0.21, 0.02}, {0.26, 0.2}, {0.295, 0.42}, {0.24, 0.58}, {0.1, 0.66}, {0, 0.67}}),
             ink::jersey, Place().scaled(1, 1, 0.76))
        .unshadowed();
    for (const double side : {-1, 1}) {
        torso
            .add("Sleeve", lathe({{0, -0.1}, {0.09, -0.06}, {0.118, 0.04}, {0.115, 0.13, sharp}, {0, 0.13, sharp}}),
                 ink::solid, at(side * 0.27, 0.5, 0).roll(side * -112))
            .outline(0.6);
        torso
            .add("Rolled sleeve", ring(0.1, 0.05), ink::paper,
                 at(side * 0.27, 0.5, 0).roll(side * -112).moved(0, 0.13, 0))
            .outline(0.8);
    }
    addGuitaristsHead(torso, at(0.01, 0.94, 0.05).roll(-3).pitch(-3).yaw(8).scaled(1.08)).moves([](double phase) {
        return at(0, -0.02 * bounce(phase, 4), 0).roll(-7 * swing(phase, 2)).yaw(9 * swing(phase, 1));
    });
    return torso;
}

/// `run` lies between a point of the part that it comes from and two of the part that it goes to. W is the radius.
Part addLimb(const Part& figure, const char* name, const char* material, const Hose& hose, std::vector<dvec4> run) {
    const auto carry = [&](dvec4& point, const Part& holder) { point = {holder.pointIn(figure, point), point.w}; };
    carry(run.front(), hose.from);
    carry(run[run.size() - 2], hose.to);
    carry(run.back(), hose.to);
    return addHose(figure, name, noodle(run).with("prop.curveStep", 9).with("prop.segments", 18), material, hose);
}

void addArms(const Part& figure, const Part& torso, const Part& guitar) {
    const Part strumming = addHand(guitar, at(-0.27, -0.2, 0.22).roll(-50).scaled(1.12), -1, 0.8);
    strumming.moves([](double phase) { return at(0, 0.02 * swing(phase, 8), 0).roll(-16 * swing(phase, 8)); });
    const Part right = addLimb(figure, "Strumming arm", ink::skin, {torso, strumming},
                               {{-0.33, 0.48, 0, 0.085},
                                {-0.63, 1.29, 0.02, 0.098},
                                {-0.78, 1.15, 0.16, 0.085},
                                {0, -0.17, -0.02, 0.076},
                                {0, 0, 0, 0.052}});
    right.unshadowed().shadowless();
    drawHeart(right, at(-0.575, 1.325, 0).roll(14).scaled(0.135));
    drawFishBones(right, at(-0.635, 1.15, 0).roll(-20).scaled(0.115));

    const Part fretting = addHand(guitar, at(0.2, 0.82, 0.18).roll(84).pitch(8).scaled(1.08), -1, 1.1);
    fretting.moves([](double phase) { return at(-0.15 * bounce(phase, 1), 0, 0); });
    const Part left = addLimb(figure, "Fretting arm", ink::skin, {torso, fretting},
                              {{0.33, 0.48, 0, 0.085},
                               {0.45, 1.34, -0.02, 0.1},
                               {0.42, 1.05, -0.06, 0.088},
                               {0.42, 0.78, 0.03, 0.08},
                               {0.58, 0.68, 0.2, 0.074},
                               {0, -0.1, -0.03, 0.06},
                               {0, 0, 0, 0.052}});
    left.unshadowed().shadowless();
    drawSwallow(left, at(0.465, 1.335, 0).roll(10).scaled(0.125));
    drawWaves(left, at(0.44, 1.225, 0).scaled(0.17));
    drawStar(left, at(0.41, 0.86, 0).scaled(0.085));
}

Motion bowing(dvec3 towards, int beats) {
    return [=](double phase) { return Transform{towards * bounce(phase, beats)}; };
}

void addLegs(const Part& figure, const Part& torso) {
    const Part standing = addBoot(figure, at(-0.3, 0, 0).yaw(-58));
    const Part tapping = addBoot(figure, at(0.44, 0.035, 0.15).yaw(58).pitch(-30));
    tapping.moves([](double phase) { return at(0, -0.02 * bounce(phase, 4), 0).pitch(29 * bounce(phase, 4)); });
    addLimb(figure, "Standing leg", ink::solid, {.from = torso, .to = standing, .bow = bowing({-0.1, 0, 0.04}, 4)},
            {{-0.09, -0.03, 0, 0.115}, {-0.35, 0.64, 0.08, 0.085}, {0, 0.44, 0.05, 0.068}, {0, 0.37, 0.045, 0.062}})
        .outline(0.6);
    addLimb(figure, "Tapping leg", ink::solid, {.from = torso, .to = tapping, .bow = bowing({0.08, 0.02, 0.04}, 4)},
            {{0.08, -0.03, 0, 0.115}, {0.2, 0.64, 0.08, 0.085}, {0, 0.44, 0.05, 0.068}, {0, 0.37, 0.045, 0.062}})
        .outline(0.6);
}

} // namespace

Guitarist addGuitarist(const Part& parent, const Place& place) {
    const Part figure = parent.group("Guitarist", place);
    const Part torso = addTorso(figure);
    const Part guitar = addGuitar(torso, at(-0.15, -0.02, 0.3).pitch(-8).roll(-76).scaled(0.92));
    guitar.moves([](double phase) { return Place().roll(4 * swing(phase, 2)); });
    addArms(figure, torso, guitar);
    addLegs(figure, torso);
    return {figure, guitar};
}

} // namespace burin::diorama
