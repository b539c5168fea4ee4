#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

void addMoon(const Part& window, const Place& place) {
    const Part moon = window.group("Moon", place);
    const Knots crescent{{0.1, 0.27, sharp}, {-0.1, 0.24},         {-0.25, 0.05}, {-0.2, -0.17},
                         {0, -0.27},         {0.22, -0.17, sharp}, {0.06, -0.15}, {-0.02, -0.06, sharp},
                         {0.05, -0.02},      {-0.03, 0.05, sharp}, {-0.01, 0.17}};
    moon.add("Crescent", cutout(crescent, 0.03).with("prop.curveStep", 7), ink::paper).outline(0.3).shadowless();
    moon.mark("Lid", wire(0.009, {{-0.16, 0.07, 0}, {-0.12, 0.04, 0}, {-0.07, 0.06, 0}}), ink::solid, at(0, 0, 0.015));
    moon.mark("Smile", wire(0.009, {{-0.13, -0.07, 0}, {-0.08, -0.125, 0}, {0.01, -0.125, 0}}), ink::solid,
              at(0, 0, 0.015));
}

} // namespace

Part addSign(const Part& parent, const Place& place) {
    const Part sign = parent.group("Sign", place);
    sign.add("Border", cutout(oval(1.1, 0.56), 0.12).with("prop.curveStep", 5), ink::enamel, at(0, 0, 0.06));
    sign.add("Board", cutout(oval(1.03, 0.49), 0.02).with("prop.curveStep", 5), ink::solid, at(0, 0, 0.125));
    sign.mark("Lettering", script("Hot Ink", 0.33, 0.004).with("prop.arc", 16), ink::paper, at(0, -0.075, 0.14))
        .within(1.45);
    sign.mark("Small print",
              capitals("LIVE TONIGHT", 0.085, 0.004).with("prop.font", "DejaVu Sans").with("prop.arc", -18), ink::paper,
              at(0, -0.28, 0.14));
    const Knots rim = oval(0.95, 0.42);
    for (const dvec3& bulb : evenlyAlong(cutout(rim, 0), 26)) {
        sign.add("Bulb", ball(0.034), ink::paper, at(bulb.x, bulb.y, 0.15)).outline(0.3).shadowless();
    }
    return sign;
}

Part addWindow(const Part& parent, const Place& place) {
    const Part window = parent.group("Window", place);
    const Knots arch =
        mirrored({{0, -0.6, sharp}, {0.5, -0.6, sharp}, {0.5, 0.1, sharp}, {0.433, 0.35}, {0.25, 0.533}, {0, 0.6}});
    window.add("Frame", cutout(shifted(arch, 0, 0, 1.16), 0.08).with("prop.curveStep", 6), ink::enamel, at(0, 0, 0.04));
    window.add("Night", cutout(arch, 0.01).with("prop.curveStep", 6), ink::solid, at(0, 0, 0.082));
    window.add("Sill", box(1.32, 0.09, 0.24, 0.035), ink::enamel, at(0, -0.7, 0.1)).shadowless();
    addMoon(window, at(-0.08, 0.18, 0.1).roll(-8).scaled(1.1));
    for (const dvec3 twinkle : {dvec3(0.28, 0.3, 1), dvec3(0.36, 0.02, 0.6), dvec3(-0.38, -0.14, 0.7),
                                dvec3(0.14, 0.48, 0.5), dvec3(0.14, 0.16, 0.5)}) {
        window.mark("Star", cutout(star(4, 0.075, 0.022), 0.004), ink::paper,
                    at(twinkle.x, twinkle.y, 0.09).scaled(twinkle.z));
    }
    constexpr std::array heights{0.22, 0.34, 0.18, 0.42, 0.27};
    for (size_t index = 0; index < heights.size(); ++index) {
        const Part house = window.mark("House", box(0.18, heights.at(index), 0.006).along(), ink::ruled,
                                       at(-0.39 + 0.195 * double(index), -0.6, 0.09));
        house.mark("Roof", cutout({{-0.1, 0, sharp}, {0.1, 0, sharp}, {0, 0.09, sharp}}, 0.006), ink::paper,
                   at(0, heights.at(index), 0));
        house.mark("Pane", box(0.06, 0.075, 0.004), ink::solid, at(0, heights.at(index) - 0.12, 0.005));
    }
    return window;
}

Part addClock(const Part& parent, const Place& place) {
    const Part clock = parent.group("Clock", place);
    clock.add("Dial", puck(0.27, 0.04), ink::paper, Place().facing());
    clock.add("Bezel", ring(0.27, 0.08), ink::lacquer, at(0, 0, 0.04).facing());
    for (int hour = 0; hour < 12; ++hour) {
        clock.mark("Hour", box(0.014, 0.035, 0.004), ink::solid, at(0, 0, 0.048).roll(30 * hour).moved(0, 0.175, 0));
    }
    addEyes(clock, at(0, 0.075, 0.05).scaled(0.065));
    // The hands make a moustache.
    for (const double turn : {-112, 112}) {
        clock.mark("Hand", cutout(inkDrop(0.15), 0.004), ink::solid,
                   at(0, -0.025, 0.06).roll(turn).moved(0, 0.06, 0).scaled(0.6, 1, 1));
    }
    return clock;
}

Part addSkullPicture(const Part& parent, const Place& place) {
    const Part picture = parent.group("Skull picture", place);
    picture.add("Frame", box(0.76, 0.86, 0.04), ink::paper, at(0, -0.43, 0.02));
    picture.add("Ground", box(0.58, 0.7, 0.004), ink::solid, at(0, -0.35, 0.04));
    const Part skull = picture.group("Skull", at(0, 0.05, 0.055));
    for (const double turn : {-50, 50}) {
        const Knots bone = mirrored({{0, 0.29, sharp},
                                     {0.035, 0.315},
                                     {0.06, 0.28},
                                     {0.022, 0.23, sharp},
                                     {0.022, -0.23, sharp},
                                     {0.06, -0.28},
                                     {0.035, -0.315},
                                     {0, -0.29, sharp}});
        skull.mark("Bone", cutout(bone, 0.004), ink::paper, at(0, -0.17, -0.006).roll(turn * 1.3).scaled(0.8));
    }
    skull
        .add("Cranium",
             cutout(mirrored(
                        {{0, 0.24}, {0.14, 0.19}, {0.19, 0.05}, {0.11, -0.07, sharp}, {0.1, -0.17, sharp}, {0, -0.18}}),
                    0.004),
             ink::paper, at(0, 0, 0.006))
        .outline(0.6);
    for (const double side : {-1, 1}) {
        skull.mark("Socket", cutout(oval(0.05, 0.064), 0.004), ink::solid, at(side * 0.075, 0.06, 0.012));
    }
    skull.mark("Nose", cutout(inkDrop(0.06), 0.004), ink::solid, at(0, -0.05, 0.012));
    for (const double x : {-0.05, 0.0, 0.05}) {
        skull.mark("Gap", box(0.012, 0.07, 0.004), ink::solid, at(x, -0.18, 0.012));
    }
    return picture;
}

Part addHeartPicture(const Part& parent, const Place& place) {
    const Part picture = parent.group("Heart picture", place);
    picture.add("Frame", cutout(star(14, 0.38, 0.34, false), 0.04).with("prop.curveStep", 15), ink::paper,
                at(0, 0, 0.02));
    picture.add("Mount", ring(0.27, 0.014), ink::solid, at(0, 0, 0.05).facing()).outline(0.25);
    const Knots heart = mirrored({{0, -0.19, sharp}, {0.13, -0.06}, {0.18, 0.07}, {0.1, 0.16}, {0, 0.09, sharp}});
    picture.add("Heart", cutout(heart, 0.05, 0.05), ink::lacquer, at(0, 0, 0.065).scaled(0.92)).outline(0.4);
    return picture;
}

} // namespace burin::diorama
