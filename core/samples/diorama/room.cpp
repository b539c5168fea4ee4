#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

constexpr double wallHeight = 2.55;
constexpr double railHeight = 0.78;

/// Courses of bricks that step inwards, as if the room had been pulled out of its house. They run along X.
void addFooting(const Part& side, double length) {
    constexpr double brickLength = 0.54;
    for (int course = 0; course < 2; ++course) {
        const int count = int(length / brickLength) - course;
        for (int index = 0; index < count; ++index) {
            const double x = (index - (count - 1) / 2.0) * brickLength;
            const bool dark = (index * 5 + course * 3) % 7 < 2;
            side.add("Brick", box(0.5, 0.17, 0.26, 0.04), dark ? ink::wood : ink::enamel,
                     at(x, -0.42 - 0.2 * course, -0.17 - 0.08 * course));
        }
    }
}

void addFloor(const Part& floor) {
    floor.add("Slab", box(7.7, 0.22, 4, 0.08), ink::enamel, at(-0.05, -0.224, 0)).outline(1.4);
    floor.add("Tiles", box(7.25, 0.02, 3.55).with("lineAngle", 45), ink::tiles, at(0.025, -0.02, 0.075)).outline(0.7);
    floor.add("Mortar", box(7.3, 0.5, 3.6, 0.1), ink::solid, at(-0.05, -0.68, 0));
    addFooting(floor.group("Front footing", at(-0.05, 0, 2)), 7.7);
    addFooting(floor.group("Side footing", at(3.8, 0, 0).yaw(90)), 4);
}

/// A wall along X, whose face is at Z = 0.
void addWall(const Part& wall, double length, const char* facing) {
    wall.add("Masonry", box(length, wallHeight, 0.22, 0.03), ink::enamel, at(0, -0.01, -0.12))
        .outline(1.4)
        .shadowless();
    wall.add("Facing", box(length - 0.1, wallHeight - 0.02, 0.02).along(), facing, at(0, 0, -0.01)).shadowless();
    wall.add("Coping", box(length + 0.1, 0.15, 0.36, 0.06).with("axis", "x").along(), ink::enamel,
             at(0, wallHeight - 0.04, -0.1))
        .outline(1.4)
        .shadowless();
}

void addMouseHole(const Part& wall, const Place& place) {
    const Part hole = wall.group("Mouse hole", place);
    hole.mark("Hole", cutout(mirrored({{0, 0, sharp}, {0.16, 0, sharp}, {0.16, 0.15}, {0.11, 0.27}, {0, 0.31}}), 0.01),
              ink::solid);
    addEye(hole, at(-0.045, 0.15, 0.01).scaled(0.06));
    addEye(hole, at(0.045, 0.15, 0.01).scaled(0.06));
}

void addWainscot(const Part& wall, double length) {
    wall.add("Wainscot", box(length, railHeight, 0.04).along(), ink::enamel, at(0, 0, 0.02));
    wall.add("Rail", box(length, 0.08, 0.1, 0.035), ink::solid, at(0, railHeight, 0.04));
    wall.add("Skirting", box(length, 0.14, 0.08, 0.02), ink::enamel, at(0, 0, 0.04)).outline(0.7);
    for (int index = 1; index < 24; ++index) {
        wall.mark("Groove", box(0.012, railHeight, 0.004), ink::solid, at(length * (index / 24.0 - 0.5), 0, 0.042));
    }
    addMouseHole(wall, at(1.75, 0, 0.085));
}

} // namespace

Part addRoom(const Part& parent, const Place& place) {
    const Part room = parent.group("Room", place);
    addFloor(room.group("Floor"));
    const Part back = room.group("Striped wall", at(-0.07, 0, -1.7));
    addWall(back, 7.5, ink::wallpaper);
    addWainscot(back.group("Wainscot", at(0.08, 0, 0)), 7.24);
    addWall(room.group("Black wall", at(-3.6, 0, 0).yaw(90)), 3.78, ink::solid);
    return room;
}

/// Its origin lies on the edge over which the ink runs.
Part addInkSpill(const Part& parent, const Place& place) {
    const Part spill = parent.group("Ink spill", place);
    addInkBottle(spill, at(0.95, 0.215, -0.5).yaw(18).roll(96).scaled(1.35));
    const Knots puddle{{-0.55, -0.02, sharp}, {0.42, -0.02, sharp}, {0.4, 0.1},   {0.56, 0.22},  {0.6, 0.42},
                       {0.38, 0.56},          {0.12, 0.5},          {-0.1, 0.62}, {-0.36, 0.54}, {-0.38, 0.38},
                       {-0.66, 0.32},         {-0.7, 0.18},         {-0.54, 0.1}};
    spill.add("Puddle", cutout(puddle, 0.05, 0.05), ink::solid, at(0, 0.005, 0).lying());
    const Knots drips{{-0.55, 0.02, sharp}, {-0.52, -0.14},     {-0.5, -0.34},  {-0.43, -0.4},  {-0.37, -0.33},
                      {-0.36, -0.2},        {-0.29, -0.15},     {-0.23, -0.24}, {-0.23, -0.55}, {-0.25, -0.78},
                      {-0.15, -0.88},       {-0.05, -0.78},     {-0.07, -0.55}, {-0.06, -0.3},  {0.01, -0.22},
                      {0.08, -0.3},         {0.08, -0.5},       {0.16, -0.58},  {0.24, -0.5},   {0.24, -0.24},
                      {0.36, -0.13},        {0.42, 0.02, sharp}};
    spill.add("Drips", cutout(drips, 0.08, 0.05), ink::lacquer, at(0, 0, 0.02));
    spill.add("Drop", cutout(inkDrop(0.2), 0.1, 0.06), ink::lacquer, at(0.16, -0.8, 0.02));
    return spill;
}

} // namespace burin::diorama
