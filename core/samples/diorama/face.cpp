#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

constexpr double headRadius = 0.42;

/// Lays an outline on the head. Each layer lies a little above the last.
Part paintOnHead(const Part& head, const char* name, const Knots& outline, const char* material, int layer,
                 const Place& turn = {}) {
    const double radius = headRadius + 0.004 + 0.005 * layer;
    return head.mark(name, cutout(outline, 0.01).with("curveStep", 11).onBall(radius), material,
                     turn.moved(0, 0, radius));
}

/// A brush stroke that swells between its ends. `bow` bends it to the left.
Knots brushStroke(dvec2 from, dvec2 to, double bow, double width) {
    const dvec2 left = glm::normalize(dvec2(from.y - to.y, to.x - from.x));
    const dvec2 outer = (from + to) / 2.0 + left * (bow + width / 2);
    const dvec2 inner = outer - left * width;
    return {{from.x, from.y, sharp}, {outer.x, outer.y}, {to.x, to.y, sharp}, {inner.x, inner.y}};
}

void addHeadEyes(const Part& head) {
    for (const double side : {-1, 1}) {
        const Part eye = head.group("Eye", Place().pitch(-12).yaw(side * 15.5).roll(side * -5));
        paintOnHead(eye, "White", oval(0.108, 0.17), ink::paper, 1);
        paintOnHead(eye, "Pupil", pieCut(0.06, 0.108), ink::solid, 2, Place().yaw(3.5 - side * 1.5).pitch(4));
    }
}

void addGrin(const Part& head) {
    constexpr double half = 0.36;
    const auto upper = [](double x) { return -0.125 + 0.125 * std::pow(x / half, 2); };
    const auto lower = [](double x) { return -0.35 * std::pow(1 - std::pow(x / half, 2), 0.65); };
    paintOnHead(head, "Grin",
                mirrored({{0, upper(0)},
                          {0.18, upper(0.18)},
                          {half, 0, sharp},
                          {0.3, lower(0.3)},
                          {0.17, lower(0.17)},
                          {0, lower(0)}}),
                ink::paper, 1);
    paintOnHead(head, "Bite", brushStroke({-0.335, -0.05}, {0.335, -0.05}, -0.185, 0.016), ink::solid, 2);
    for (const double x : {-0.235, -0.125, 0.0, 0.125, 0.235}) {
        paintOnHead(head, "Gap", brushStroke({x * 0.94, upper(x * 0.94)}, {x, lower(x)}, x * 0.04, 0.013), ink::solid,
                    2);
    }
    for (const double side : {-1, 1}) {
        paintOnHead(head, "Cheek", brushStroke({side * 0.3, 0.055}, {side * 0.42, -0.03}, side * 0.025, 0.028),
                    ink::paper, 1);
    }
}

} // namespace

Part addEyes(const Part& parent, const Place& place) {
    const Part eyes = parent.group("Eyes", place);
    for (const double side : {-1, 1}) {
        const Part eye = eyes.add("Eye", cutout(oval(0.7, 1), 0.2).with("curveStep", 15), ink::paper,
                                  at(side * 0.72, 0, 0).yaw(side * 10));
        eye.outline(0.55).shadowless();
        eye.mark("Pupil", cutout(pieCut(0.38, 0.62), 0.04).with("curveStep", 15), ink::solid, at(-0.1, -0.15, 0.14));
    }
    return eyes;
}

Part addInkDropHead(const Part& parent, const Place& place) {
    const Part head = parent.group("Head", place);
    // A ball that is drawn out into a curl.
    const Shape drop = noodle({{0, 0, 0, headRadius},
                               {0, 0.02, 0, headRadius},
                               {0, 0.12, 0, 0.402},
                               {0, 0.22, 0, 0.358},
                               {0, 0.32, 0, 0.275},
                               {0, 0.42, 0, 0.18},
                               {0.02, 0.53, 0, 0.11},
                               {0.09, 0.65, 0, 0.07},
                               {0.21, 0.69, 0, 0.048},
                               {0.29, 0.62, 0, 0.032},
                               {0.25, 0.55, 0, 0.018}});
    head.add("Drop", drop.with("curveStep", 7), ink::wet).unshadowed();
    addHeadEyes(head);
    addGrin(head);
    head.add("Nose", ball(0.05), ink::paper, at(0, -0.065, 0.44).scaled(1.3, 0.95, 1)).outline(0.8);
    return head;
}

} // namespace burin::diorama
