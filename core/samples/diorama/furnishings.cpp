#include "core/samples/diorama/pieces.h"

namespace burin::diorama {

Part addLamp(const Part& parent, const Place& place) {
    const Part lamp = parent.group("Lamp", place);
    lamp.add("Foot", lathe({{0, 0, sharp}, {0.24, 0, sharp}, {0.2, 0.07}, {0.07, 0.13}, {0.035, 0.24}}), ink::enamel);
    lamp.add("Knop", ball(0.065), ink::enamel, at(0, 0.25, 0));
    lamp.add("Stem", wire(0.035, {{0, 0.2, 0}, {-0.05, 0.7, 0}, {0.05, 1.3, 0}, {0, 1.8, 0}}).with("prop.curveStep", 4),
             ink::paper);
    const Part shade = lamp.group("Shade", at(0, 1.72, 0).roll(6));
    shade.moves([](double phase) { return Place().roll(-5 * swing(phase, 2)); });
    shade
        .add("Bell",
             lathe({{0.37, 0}, {0.24, 0.18}, {0.17, 0.42, sharp}, {0, 0.42, sharp}}).along().with("prop.curveStep", 10),
             ink::enamel)
        .shadowless();
    for (int index = 0; index < 10; ++index) {
        shade.mark("Rib", wire(0.006, {{0, 0, 0.375}, {0, 0.18, 0.247}, {0, 0.42, 0.177}}), ink::solid,
                   Place().yaw(36 * index));
    }
    shade.add("Hem", ring(0.37, 0.05), ink::paper);
    shade.add("Collar", ring(0.17, 0.04), ink::paper, at(0, 0.42, 0));
    shade.add("Finial", ball(0.045), ink::paper, at(0, 0.48, 0));
    for (int index = 0; index < 16; ++index) {
        shade.mark("Tassel",
                   lathe({{0, -0.125}, {0.028, -0.095}, {0.012, -0.05}, {0.006, 0}}).with("prop.curveStep", 36),
                   ink::paper, Place().yaw(22.5 * index).moved(0, 0, 0.37));
    }
    return lamp;
}

/// Its origin is the back edge of its top.
Part addShelf(const Part& parent, const Place& place) {
    const Part shelf = parent.group("Shelf", place);
    shelf.add("Board", box(1.2, 0.07, 0.32, 0.025), ink::enamel, at(0, -0.07, 0.16)).shadowless();
    const Shape bracket = cutout(
        {{0, 0, sharp}, {0.25, 0, sharp}, {0.21, -0.07}, {0.1, -0.1}, {0.06, -0.2}, {0, -0.23, sharp}}, 0.06, 0.012);
    for (const double x : {-0.45, 0.45}) {
        shelf.add("Bracket", bracket, ink::solid, at(x, -0.07, 0).yaw(-90)).shadowless();
    }
    return shelf;
}

Part addBooks(const Part& parent, const Place& place) {
    const Part books = parent.group("Books", place);
    const std::array places{at(-0.15, 0, 0), at(-0.05, 0, 0).scaled(1, 0.85, 1), at(0.05, 0, 0).scaled(1, 1.08, 1),
                            at(0.245, 0.012, 0).roll(17)};
    for (size_t index = 0; index < places.size(); ++index) {
        const bool dark = index == 1;
        const Part book =
            books.add("Book", box(0.095, 0.34, 0.22, 0.018), dark ? ink::solid : ink::paper, places.at(index))
                .outline(0.65);
        for (const double y : {0.05, 0.27}) {
            book.mark("Band", box(0.07, 0.022, 0.004), dark ? ink::paper : ink::solid, at(0, y, 0.111));
        }
    }
    return books;
}

Part addDie(const Part& parent, const Place& place) {
    const Part die = parent.group("Die", place);
    die.add("Cube", box(0.24, 0.24, 0.24, 0.035), ink::lacquer);
    const auto addPips = [&die](const Place& face, const std::vector<dvec2>& pips) {
        for (const dvec2 pip : pips) {
            die.mark("Pip", cutout(oval(0.025, 0.025), 0.002).with("prop.curveStep", 30), ink::paper,
                     face.moved(pip.x * 0.055, pip.y * 0.055, 0.126));
        }
    };
    const Place centre = at(0, 0.12, 0);
    addPips(centre, {{-1, -1}, {-1, 1}, {0, 0}, {1, -1}, {1, 1}});
    addPips(centre.yaw(90), {{-1, -1}, {0, 0}, {1, 1}});
    addPips(centre.yaw(180), {{-1, -1}, {1, 1}});
    addPips(centre.yaw(270), {{-1, -1}, {-1, 1}, {1, -1}, {1, 1}});
    addPips(centre.lying(), {{0, 0}});
    return die;
}

Part addCactus(const Part& parent, const Place& place) {
    const Part cactus = parent.group("Cactus", place);
    cactus.add("Pot", lathe({{0, 0, sharp}, {0.08, 0, sharp}, {0.11, 0.15, sharp}, {0, 0.15, sharp}}), ink::lacquer);
    cactus.add("Rim", puck(0.125, 0.05, 0.018), ink::paper, at(0, 0.13, 0));
    cactus.add("Trunk", noodle({{0, 0.16, 0, 0.05}, {0, 0.33, 0, 0.065}, {0.01, 0.48, 0, 0.065}}).along(), ink::brass);
    const Shape arm = noodle({{0, 0, 0, 0.03}, {0.11, 0.02, 0, 0.035}, {0.14, 0.12, 0, 0.04}}).along();
    cactus.add("Arm", arm, ink::brass, at(0, 0.32, 0));
    cactus.add("Arm", arm, ink::brass, at(0, 0.26, 0).yaw(180));
    return cactus;
}

} // namespace burin::diorama
