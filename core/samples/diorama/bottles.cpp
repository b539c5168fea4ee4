#include "core/samples/diorama/pieces.h"

namespace burin::diorama {

Part addBottle(const Part& parent, const Place& place) {
    const Part bottle = parent.group("Bottle", place);
    bottle.add("Glass",
               lathe({{0, 0, sharp},
                      {0.09, 0, sharp},
                      {0.09, 0.27, sharp},
                      {0.035, 0.39, sharp},
                      {0.032, 0.52, sharp},
                      {0, 0.52, sharp}},
                     0.05),
               ink::lacquer);
    bottle.add("Lip", puck(0.044, 0.04, 0.015), ink::paper, at(0, 0.495, 0));
    bottle.add("Label", puck(0.094, 0.15), ink::paper, at(0, 0.075, 0)).outline(0.6);
    bottle.mark("Name", script("Pop", 0.07, 0.004).onBottle(0.096), ink::solid, at(0, 0.125, 0.096));
    return bottle;
}

Part addJug(const Part& parent, const Place& place) {
    const Part jug = parent.group("Jug", place);
    jug.add("Belly", puck(0.13, 0.21, 0.025), ink::paper);
    jug.add("Shoulder",
            lathe({{0.13, 0.19}, {0.11, 0.26}, {0.045, 0.31, sharp}, {0.045, 0.36, sharp}, {0, 0.36, sharp}}),
            ink::lacquer);
    jug.add("Cork", puck(0.034, 0.06, 0.01), ink::paper, at(0, 0.355, 0));
    jug.add("Handle", ring(0.05, 0.03), ink::solid, at(0.105, 0.3, 0).facing());
    jug.mark("Proof", capitals("XXX", 0.06, 0.004).onBottle(0.132), ink::solid, at(0, 0.075, 0.132));
    return jug;
}

Part addInkBottle(const Part& parent, const Place& place) {
    const Part bottle = parent.group("Ink bottle", place);
    bottle.add("Glass",
               lathe({{0, 0, sharp},
                      {0.17, 0, sharp},
                      {0.17, 0.28, sharp},
                      {0.075, 0.3, sharp},
                      {0.075, 0.39, sharp},
                      {0, 0.39, sharp}},
                     0.05),
               ink::wet);
    bottle.add("Lip", ring(0.08, 0.05), ink::enamel, at(0, 0.385, 0));
    bottle.add("Label", puck(0.174, 0.16), ink::paper, at(0, 0.06, 0)).outline(0.6);
    bottle.mark("Name", capitals("INK", 0.09, 0.004).onBottle(0.177), ink::solid, at(0, 0.095, 0.177));
    return bottle;
}

} // namespace burin::diorama
