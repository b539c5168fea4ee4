#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

void addBurgerTop(const Part& burger) {
    constexpr double radius = 0.25;
    const Part top = burger.group("Top", at(0, 0.3, 0).pitch(-7));
    top.moves([](double phase) { return at(0, 0.025 * bounce(phase, 2), 0).pitch(-7 * bounce(phase, 2)); });
    const Part bun = top.group("Bun", at(0, 0.03, 0).scaled(1, 0.78, 1));
    bun.add("Crust",
            lathe({{0, -0.04, sharp}, {0.21, -0.04}, {radius, 0.02}, {0.215, 0.128}, {0.125, 0.217}, {0, radius}})
                .with("prop.curveStep", 9),
            ink::enamel);
    for (int seed = 0; seed < 16; ++seed) {
        const double turn = std::fmod(seed * 137.5, 360);
        const double lean = 22 + 2.6 * seed;
        if (lean < 38 || std::abs(turn - 180) < 135) {
            bun.mark("Sesame", ball(0.01), ink::solid,
                     Place().yaw(turn).pitch(lean).moved(0, radius, 0).yaw(seed * 50).scaled(1.7, 0.5, 0.8));
        }
    }
    addEyes(top, at(0, 0.1, 0.243).pitch(-22).scaled(0.07));
    top.add("Pick", wire(0.007, {{0, 0.2, 0}, {0.03, 0.42, 0}}), ink::solid);
    top.add("Olive", ball(0.045), ink::enamel, at(0.018, 0.32, 0).roll(-8).scaled(1, 1.2, 1));
}

Shape lettuceLeaf() {
    std::vector<dvec3> frill;
    for (int step = 0; step < 22; ++step) {
        const double angle = tau * step / 22;
        const double radius = step % 2 == 0 ? 0.255 : 0.225;
        frill.emplace_back(radius * std::sin(angle), step % 2 == 0 ? -0.016 : 0.014, radius * std::cos(angle));
    }
    return wire(0.02, frill).closed().with("prop.curveStep", 20);
}

} // namespace

Part addTable(const Part& parent, const Place& place) {
    const Part table = parent.group("Table", place);
    table.add("Cloth", roundCloth(1.26, 0.42, 12, 0.9), ink::gingham, at(0, 0.8, 0));
    table.add("Top", puck(0.6, 0.04), ink::solid, at(0, 0.745, 0));
    table.add("Column", lathe({{0, 0.1}, {0.09, 0.16}, {0.06, 0.24, sharp}, {0.12, 0.34}, {0.06, 0.52}, {0.08, 0.75}}),
              ink::enamel);
    const Shape foot = noodle({{0, 0.2, 0.03, 0.045},
                               {0, 0.22, 0.2, 0.042},
                               {0, 0.07, 0.36, 0.036},
                               {0, 0.04, 0.48, 0.036},
                               {0, 0.11, 0.52, 0.042}})
                           .with("prop.curveStep", 12);
    for (int index = 0; index < 3; ++index) {
        table.add("Foot", foot, ink::enamel, Place().yaw(60 + 120 * index)).outline(1).unshadowed();
    }
    return table;
}

Part addBurger(const Part& parent, const Place& place) {
    const Part burger = parent.group("Burger", place);
    burger.add("Plate",
               lathe({{0, 0, sharp},
                      {0.24, 0, sharp},
                      {0.36, 0.035, sharp},
                      {0.355, 0.05, sharp},
                      {0.25, 0.02, sharp},
                      {0, 0.02, sharp}}),
               ink::paper);
    burger.add("Bottom bun", puck(0.235, 0.095, 0.045), ink::enamel, at(0, 0.02, 0));
    burger.add("Patty", puck(0.25, 0.095, 0.045), ink::patty, at(0, 0.11, 0));
    burger.add("Cheese", roundCloth(0.5, 0.02, 0, 0.9).with("prop.hem", "pointed"), ink::paper, at(0, 0.212, 0).yaw(25))
        .outline(0.7);
    burger.add("Tomato", puck(0.225, 0.05, 0.02), ink::solid, at(0, 0.212, 0));
    burger.add("Lettuce", lettuceLeaf(), ink::enamel, at(0, 0.275, 0));
    addBurgerTop(burger);
    return burger;
}

Part addFries(const Part& parent, const Place& place) {
    const Part fries = parent.group("Fries", place);
    fries.add("Cup", lathe({{0, 0, sharp}, {0.075, 0, sharp}, {0.11, 0.2, sharp}, {0, 0.19, sharp}}), ink::lacquer);
    fries.add("Rim", ring(0.11, 0.025), ink::paper, at(0, 0.2, 0));
    fries.mark("Star", cutout(star(5, 0.055, 0.024), 0.01).onBottle(0.095), ink::paper, at(0, 0.1, 0.094).pitch(10));
    for (int index = 0; index < 9; ++index) {
        fries.add("Fry", box(0.034, 0.24, 0.034), ink::paper,
                  at(0, 0.07 + 0.025 * (index % 3), 0)
                      .yaw(index * 137.5)
                      .moved(0, 0, 0.015 + 0.003 * index)
                      .pitch(3 + 1.6 * index));
    }
    return fries;
}

} // namespace burin::diorama
