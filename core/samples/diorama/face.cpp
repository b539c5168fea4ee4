#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

using Strand = std::vector<dvec4>;

Shape lockOfHair(const Strand& strand) {
    return noodle(strand).along().with("prop.segments", 8).with("prop.curveStep", 8);
}

/// Locks side by side, from one strand to another. Those between them bulge towards the viewer.
void comb(const Part& hair, const Strand& first, const Strand& last, int count, double bulge) {
    for (int index = 0; index < count; ++index) {
        const double share = double(index) / (count - 1);
        Strand strand;
        for (size_t point = 0; point < first.size(); ++point) {
            const double along = std::sin(std::numbers::pi * double(point) / double(first.size() - 1));
            strand.push_back(glm::mix(first[point], last[point], share) +
                             dvec4(0, 0, 4 * share * (1 - share) * bulge * along, 0));
        }
        hair.add("Lock", lockOfHair(strand), ink::hair).outline(0.7).unshadowed();
    }
}

void addPaperBoat(const Part& quiff, const Place& place) {
    const Part boat = quiff.group("Paper boat", place);
    boat.moves([](double phase) { return at(0, 0.015 * bounce(phase, 2), 0).roll(14 * swing(phase, 2)); });
    boat.add(
            "Hull",
            cutout({{-0.1, 0, sharp}, {0.1, 0, sharp}, {0.185, 0.115, sharp}, {0, 0.07, sharp}, {-0.185, 0.115, sharp}},
                   0.07),
            ink::paper)
        .outline(0.85)
        .draw({{0, 0.07}, {-0.1, 0}}, {}, 0.45)
        .draw({{0, 0.07}, {0.1, 0}}, {}, 0.45);
    boat.add("Sail", cutout({{-0.095, 0.06, sharp}, {0.095, 0.06, sharp}, {0, 0.215, sharp}}, 0.03), ink::paper)
        .outline(0.85)
        .draw({{0, 0.21}, {0, 0.07}}, {}, 0.45);
}

/// It breaks like a wave.
void addQuiff(const Part& head) {
    const Part quiff = head.group("Quiff");
    quiff.add("Scalp", ball(0.275).with("prop.segments", 28), ink::solid, at(0, 0.09, -0.13).scaled(1.05, 1.08, 1))
        .outline(0.6);
    const Strand crest{{-0.255, 0.08, 0, 0.025},  {-0.27, 0.28, 0, 0.06},    {-0.17, 0.48, 0.02, 0.08},
                       {0.05, 0.6, 0.05, 0.08},   {0.29, 0.6, 0.08, 0.068},  {0.44, 0.48, 0.11, 0.052},
                       {0.42, 0.34, 0.13, 0.036}, {0.32, 0.32, 0.14, 0.024}, {0.3, 0.39, 0.15, 0.012}};
    const Strand trough{{0.22, 0.2, 0.04, 0.02},    {0.11, 0.3, 0.09, 0.045},   {0.06, 0.38, 0.12, 0.055},
                        {0.11, 0.46, 0.14, 0.055},  {0.24, 0.505, 0.16, 0.046}, {0.36, 0.46, 0.16, 0.036},
                        {0.385, 0.37, 0.16, 0.026}, {0.33, 0.335, 0.16, 0.018}, {0.3, 0.39, 0.16, 0.01}};
    comb(quiff, crest, trough, 5, 0.09);
    quiff
        .add("Swell",
             noodle({{-0.02, 0.22, -0.14, 0.19},
                     {-0.05, 0.38, -0.06, 0.16},
                     {0.07, 0.51, 0, 0.11},
                     {0.28, 0.56, 0.05, 0.06}})
                 .along()
                 .with("prop.segments", 14),
             ink::hair)
        .outline(0.7);
    quiff
        .add("Kiss curl",
             lockOfHair({{-0.03, 0.33, 0.12, 0.035},
                         {-0.045, 0.27, 0.19, 0.024},
                         {-0.01, 0.225, 0.205, 0.015},
                         {0.028, 0.24, 0.19, 0.009},
                         {0.02, 0.262, 0.18, 0.004}}),
             ink::solid)
        .outline(0.3)
        .shadowless();
    for (const Place& spray : {at(0.62, 0.5, 0.1).roll(80).scaled(0.36), at(0.6, 0.64, 0.1).roll(120).scaled(0.28)}) {
        addInkDrop(quiff, spray);
    }
    addPaperBoat(quiff, at(-0.11, 0.61, 0.1).roll(26));
}

/// Its origin is the middle of the upper lip.
void addSingingMouth(const Part& beard, const Place& place) {
    const Part mouth = beard.group("Mouth", place);
    mouth.moves(
        [](double phase) { return Place().scaled(1 + 0.1 * bounce(phase, 2), 1 - 0.35 * bounce(phase, 2), 1); });
    const Knots opening = mirrored({{0, 0.03}, {0.06, 0}, {0.066, -0.06}, {0.04, -0.115}, {0, -0.128}});
    mouth.mark("Lips", cutout(shifted(opening, 0, 0.008, 1.22), 0.004), ink::paper).outline(0.7);
    mouth.mark("Throat", cutout(opening, 0.004), ink::solid, at(0, 0, 0.004)).outline(0);
    for (const double x : {-0.021, 0.021}) {
        mouth.mark("Tooth", box(0.028, 0.05, 0.004), ink::paper, at(x, -0.034 + 0.15 * x, 0.008)).outline(0.1);
    }
    mouth.mark("Tongue", cutout(oval(0.036, 0.021), 0.004), ink::paper, at(0, -0.097, 0.008))
        .draw({{0, 0.02}, {0, -0.006}}, {}, 0.4);
}

void addBeard(const Part& head) {
    const Part beard = head.group("Beard");
    for (const double side : {-1, 1}) {
        const Strand jaw{{side * 0.25, 0.1, 0.03, 0.022},         {side * 0.25, -0.13, 0.1, 0.055},
                         {side * 0.21, -0.3, 0.17, 0.07},         {side * 0.11 + 0.01, -0.44, 0.25, 0.055},
                         {0.05 + side * 0.02, -0.53, 0.3, 0.028}, {0.13, -0.53, 0.32, 0.008}};
        const Strand chin{{side * 0.05, -0.19, 0.19, 0.025},        {side * 0.045, -0.24, 0.235, 0.055},
                          {side * 0.04, -0.34, 0.28, 0.06},         {side * 0.03 + 0.01, -0.44, 0.31, 0.048},
                          {0.05 + side * 0.01, -0.52, 0.33, 0.026}, {0.13, -0.53, 0.33, 0.008}};
        Strand cheek = jaw;
        cheek.front() = {side * 0.22, -0.11, 0.12, 0.025};
        cheek[1] = {side * 0.21, -0.19, 0.15, 0.055};
        cheek[2].x -= side * 0.04;
        cheek[2].z += 0.05;
        cheek[3].x -= side * 0.025;
        cheek[3].z += 0.03;
        for (const Strand& strand : {jaw, cheek, chin}) {
            beard.add("Lock", lockOfHair(strand), ink::hair).outline(0.7).unshadowed();
        }
        beard
            .add("Jaw", ball(0.1).with("prop.segments", 10), ink::solid,
                 at(side * 0.11, -0.22, 0.13).scaled(1.1, 1, 1.1))
            .outline(0.3);
        const Part moustache = beard.add("Moustache",
                                         lockOfHair({{side * 0.03, -0.108, 0.32, 0.028},
                                                     {side * 0.1, -0.135, 0.32, 0.043},
                                                     {side * 0.2, -0.165, 0.3, 0.034},
                                                     {side * 0.31, -0.165, 0.27, 0.023},
                                                     {side * 0.385, -0.11, 0.25, 0.015},
                                                     {side * 0.365, -0.06, 0.25, 0.01},
                                                     {side * 0.33, -0.08, 0.25, 0.005}})
                                             .with("prop.segments", 12),
                                         ink::paper);
        moustache.outline(0.8).shadowless();
        moustache.draw({{side * 0.04, -0.105}, {side * 0.11, -0.122}, {side * 0.2, -0.155}}, {}, 0.36);
        moustache.draw({{side * 0.06, -0.13}, {side * 0.15, -0.163}, {side * 0.27, -0.171}}, {}, 0.36);
    }
    addSingingMouth(beard, at(0.005, -0.17, 0.335).pitch(-14));
}

void addSleepyEye(const Part& head, double side) {
    const Part eye = head.group("Eye", at(side * 0.098, 0.055, 0.2).yaw(side * 8).scaled(1, 1.08, 0.9));
    eye.add("White", ball(0.078), ink::paper).outline(0.75).shadowless();
    eye.mark("Pupil", cutout(oval(0.032, 0.032), 0.03), ink::solid,
             Place().yaw(20 - side * 8).pitch(12).moved(0, 0, 0.072).scaled(1, 1, 0.5));
    const Part lid = eye.group("Lid", Place().roll(side * -7).pitch(side > 0 ? -14 : 0));
    lid.add("Lid",
            lathe({{0.087, 0, sharp}, {0.08, 0.034}, {0.062, 0.062}, {0.034, 0.08}, {0, 0.087}})
                .with("prop.curveStep", 14),
            ink::eyelid)
        .outline(0.75)
        .shadowless();
    lid.mark("Lashes", ring(0.085, 0.014), ink::solid);
    lid.moves([](double phase) { return Place().pitch(38 * std::pow(bounce(phase, 1), 12)); });
    const double lift = side > 0 ? 0.035 : 0;
    head.mark("Brow",
              lockOfHair({{side * 0.045, 0.165 + lift / 3, 0.225, 0.01},
                          {side * 0.11, 0.178 + lift, 0.195, 0.018},
                          {side * 0.185, 0.145 + lift, 0.145, 0.005}}),
              ink::solid);
}

void addEar(const Part& head, double side) {
    const Part ear =
        head.add("Ear", ball(0.07), ink::paper, at(side * 0.3, 0.05, 0.03).roll(side * -14).scaled(0.8, 1.15, 0.5));
    ear.outline(0.85).draw({{side * -0.01, 0.035}, {side * 0.025, 0.035}, {side * 0.036, 0}, {side * 0.012, -0.03}}, {},
                           0.5);
    if (side < 0) {
        // He keeps a dip pen behind it.
        const Part pen = head.group("Pen", at(-0.29, 0.125, 0.03).yaw(25).roll(62));
        pen.add("Holder", noodle({{0, -0.04, 0, 0.014}, {0, 0.12, 0, 0.02}}), ink::paper).outline(0.7);
        pen.add("Nib",
                cutout(
                    mirrored({{0, 0.13, sharp}, {0.017, 0.13, sharp}, {0.03, 0.175}, {0.012, 0.215}, {0, 0.26, sharp}}),
                    0.008),
                ink::solid)
            .outline(0.4);
        pen.mark("Slit", noodle({{0, 0.175, 0.004, 0.007}, {0, 0.225, 0.004, 0.001}}), ink::paper).outline(0);
    }
}

} // namespace

Part addEyes(const Part& parent, const Place& place) {
    const Part eyes = parent.group("Eyes", place);
    for (const double side : {-1, 1}) {
        const Part eye = eyes.add("Eye", cutout(oval(0.7, 1), 0.2).with("prop.curveStep", 15), ink::paper,
                                  at(side * 0.72, 0, 0).yaw(side * 10));
        eye.outline(0.55).shadowless();
        eye.mark("Pupil", cutout(oval(0.34, 0.5), 0.04).with("prop.curveStep", 24), ink::solid, at(-0.14, -0.2, 0.14));
    }
    return eyes;
}

Part addGuitaristsHead(const Part& parent, const Place& place) {
    const Part head = parent.group("Head", place);
    const Part face = head.add("Face", ball(0.26), ink::skin, Place().scaled(1, 1.12, 0.96)).unshadowed();
    for (const double side : {-1, 1}) {
        addSleepyEye(head, side);
        addEar(head, side);
        face.draw({{side * 0.07, -0.035}, {side * 0.12, -0.046}, {side * 0.175, -0.02}}, {}, 0.5);
    }
    const Part nose = head.add("Nose",
                               noodle({{0, 0.06, 0.235, 0.022}, {0.006, 0, 0.29, 0.034}, {0.016, -0.045, 0.345, 0.052}})
                                   .with("prop.segments", 20),
                               ink::paper);
    nose.outline(0.85).shadowless();
    for (const double step : {0.0, 1.0, 2.0}) {
        nose.draw({{0.058 - 0.009 * step, -0.04 - 0.002 * step},
                   {0.046 - 0.007 * step, -0.076 + 0.006 * step},
                   {0.008 + 0.004 * step, -0.09 + 0.01 * step}},
                  {}, 0.32);
    }
    addQuiff(head);
    addBeard(head);
    return head;
}

} // namespace burin::diorama
