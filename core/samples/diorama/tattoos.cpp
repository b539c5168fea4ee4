#include "core/samples/diorama/tattoos.h"

namespace burin::diorama {
namespace {

constexpr double needle = 0.5;

/// Blacks a shape in, with rings that close on the origin.
void fillOutline(const Part& skin, const Place& place, const Knots& outline) {
    for (const double share : {1.0, 0.87, 0.74, 0.61, 0.48, 0.35, 0.22, 0.09}) {
        skin.trace(cutout(shifted(outline, 0, 0, share), 0.01), place, share == 1 ? needle : 1.4 * needle);
    }
}

} // namespace

void drawHeart(const Part& skin, const Place& place) {
    fillOutline(skin, place, mirrored({{0, -0.42, sharp}, {0.24, -0.16}, {0.4, 0.14}, {0.23, 0.35}, {0, 0.18, sharp}}));
    // A tuning fork has gone through it.
    skin.draw({{-0.5, -0.5}, {0.34, 0.34}}, place, needle);
    skin.draw({{0.5, 0.72}, {0.3, 0.48}, {0.33, 0.33}, {0.48, 0.3}, {0.72, 0.5}}, place, needle);
}

void drawSwallow(const Part& skin, const Place& place) {
    fillOutline(skin, place,
                {{0.5, 0.08, sharp},
                 {0.3, 0.18},
                 {0.14, 0.14, sharp},
                 {0.04, 0.42},
                 {-0.32, 0.6, sharp},
                 {-0.14, 0.32},
                 {-0.14, 0.06, sharp},
                 {-0.66, 0.04, sharp},
                 {-0.34, -0.08, sharp},
                 {-0.6, -0.3, sharp},
                 {-0.08, -0.12, sharp},
                 {-0.02, -0.34},
                 {-0.12, -0.6, sharp},
                 {0.16, -0.36},
                 {0.2, -0.08, sharp},
                 {0.34, -0.02}});
}

void drawFishBones(const Part& skin, const Place& place) {
    skin.draw({{-0.6, 0}, {0.4, 0}}, place, needle);
    for (const double x : {-0.36, -0.14, 0.08}) {
        const double rib = 0.3 + 0.22 * x;
        skin.draw({{x - 0.1, rib}, {x + 0.02, 0}, {x - 0.1, -rib}}, place, needle);
    }
    fillOutline(skin, place.moved(0.42, 0, 0),
                {{-0.14, 0.3, sharp}, {0.14, 0.18}, {0.32, 0, sharp}, {0.14, -0.18}, {-0.14, -0.3, sharp}});
    fillOutline(skin, place.moved(-0.72, 0, 0),
                {{0.16, 0, sharp}, {-0.14, 0.24, sharp}, {-0.06, 0, sharp}, {-0.14, -0.24, sharp}});
}

void drawStar(const Part& skin, const Place& place) {
    fillOutline(skin, place, star(5, 0.5, 0.2));
}

void drawWaves(const Part& skin, const Place& place) {
    for (const double y : {0.0, -0.2}) {
        for (const double x : {-0.5, -0.17, 0.17}) {
            skin.draw({{x, y + 0.06}, {x + 0.17, y - 0.06}, {x + 0.33, y + 0.06}}, place, needle);
        }
    }
}

} // namespace burin::diorama
