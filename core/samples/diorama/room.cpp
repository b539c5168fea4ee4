#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

constexpr double wallHeight = 2.55;
constexpr double railHeight = 0.78;

/// Courses of bricks that step inwards, as if the room had been pulled out of its house. They run along X.
void addFooting(const Part& side, double length) {
    for (int course = 0; course < 2; ++course) {
        const double inset = 0.05 + 0.13 * course;
        const int count = int(length / 0.56) - course;
        const double pitch = (length - 2 * inset) / count;
        for (int index = 0; index < count; ++index) {
            const double x = (index - (count - 1) / 2.0) * pitch;
            const Place place = at(x, -0.425 - 0.205 * course, -0.13 - inset);
            if (course == 0 && index == 6 && count > 7) {
                // Somebody lives where this brick should be.
                side.add("Gap", box(pitch, 0.2, 0.24), ink::solid, place.moved(0, -0.01, 0));
                addEyes(side, place.moved(0, 0.085, 0.13).scaled(0.075));
                continue;
            }
            const bool dark = (index * 5 + course * 3) % 7 < 2;
            side.add("Brick", box(pitch - 0.03, 0.18, 0.26, 0.045), dark ? ink::ruled : ink::enamel, place)
                .shadowless();
        }
    }
}

void addPlumbing(const Part& floor) {
    const Part drain = floor.group("Drain", at(-2.55, -0.5, 1.6));
    drain.add("Pipe",
              wire(0.11, {{0.5, 0, 0},
                          {0.5, -0.3, 0},
                          {0.36, -0.5, 0},
                          {0, -0.52, 0},
                          {-0.3, -0.54, 0},
                          {-0.45, -0.68, 0},
                          {-0.47, -0.85, 0}})
                  .with("prop.ends", "flat")
                  .with("prop.curveStep", 9),
              ink::enamel);
    drain.add("Flange", puck(0.155, 0.09, 0.03), ink::lacquer, at(0.06, -0.52, 0).roll(90));
    drain.add("Flange", puck(0.155, 0.09, 0.03), ink::lacquer, at(-0.47, -0.92, 0));
    addInkDrop(drain, at(-0.47, -1.3, 0).scaled(1.25));

    const Part cord = floor.group("Loose cord", at(-1, -0.55, 1.7).yaw(25));
    cord.moves([](double phase) { return Place().roll(7 * swing(phase, 1)); });
    cord.add("Cord",
             wire(0.02, {{0, 0, 0},
                         {0.03, -0.3, 0},
                         {-0.1, -0.5, 0.03},
                         {-0.26, -0.42, 0.03},
                         {-0.17, -0.28, 0},
                         {0, -0.42, -0.04},
                         {0.05, -0.7, 0}}),
             ink::solid);
    const Part plug = cord.group("Plug", at(0.05, -0.68, 0).roll(186));
    plug.add("Body", lathe({{0, 0}, {0.045, 0.03}, {0.1, 0.12}, {0.115, 0.19, sharp}, {0, 0.19, sharp}}), ink::enamel);
    for (const double x : {-0.05, 0.05}) {
        plug.add("Pin", wire(0.016, {{0, 0.18, 0}, {0, 0.3, 0}}), ink::solid, at(x, 0, 0));
    }
}

void addFloor(const Part& floor) {
    const Part slab = floor.add("Slab", box(7.7, 0.22, 4, 0.08), ink::enamel, at(-0.05, -0.224, 0));
    for (const Place& crack :
         {at(-2.9, 0, 0), at(-0.3, 0, 0).scaled(-1, 1, 1), at(3.35, 0, 0), at(0, 0, 0.7).yaw(90)}) {
        slab.draw({{0, 0.215}, {0.04, 0.15}}, crack, 0.6).draw({{0.04, 0.15}, {0, 0.1}, {0.07, 0.04}}, crack, 0.5);
        slab.draw({{0.04, 0.15}, {0.13, 0.125}}, crack, 0.4);
    }
    floor.add("Tiles", box(7.25, 0.02, 3.55).with("prop.lineAngle", 45), ink::tiles, at(0.025, -0.02, 0.075))
        .outline(1);
    floor.add("Mortar", box(7.25, 0.42, 3.55), ink::solid, at(-0.05, -0.62, 0));
    addPlumbing(floor);
    addFooting(floor.group("Front footing", at(-0.05, 0, 2)), 7.7);
    addFooting(floor.group("Side footing", at(3.8, 0, -0.14).yaw(90)), 3.72);
}

/// A wall along X, whose face is at Z = 0.
void addWall(const Part& wall, double length, const char* facing) {
    wall.add("Masonry", box(length, wallHeight, 0.22).along(), ink::paper, at(0, -0.01, -0.112))

        .shadowless();
    wall.add("Facing", box(length - 0.004, wallHeight - 0.02, 0.01).along(), facing, at(0, 0, -0.005)).shadowless();
    wall.add("Coping", box(length + 0.1, 0.15, 0.36, 0.06).with("prop.axis", "x").along(), ink::enamel,
             at(0, wallHeight - 0.04, -0.1))

        .shadowless();
}

void addMouseHole(const Part& wall, const Place& place) {
    const Part hole = wall.group("Mouse hole", place);
    hole.mark("Hole", cutout(mirrored({{0, 0, sharp}, {0.16, 0, sharp}, {0.16, 0.15}, {0.11, 0.27}, {0, 0.31}}), 0.01),
              ink::solid);
    addEyes(hole, at(0, 0.15, 0.01).scaled(0.06));
}

void addWainscot(const Part& wall, double length) {

    wall.add("Rail", box(length, 0.09, 0.1), ink::enamel, at(0, railHeight, 0.04)).outline(0.8).shadowless();
    wall.add("Skirting", box(length, 0.14, 0.08), ink::enamel, at(0, 0, 0.04)).outline(0.6);
    for (int index = 0; index < 24; ++index) {
        wall.add("Board", box(length / 24, railHeight, 0.04).along(), ink::paper,
                 at(length * ((index + 0.5) / 24 - 0.5), 0, 0.02))
            .outline(0.6)
            .shadowless();
    }
    addMouseHole(wall, at(-1.45, 0, 0.085));
}

} // namespace

Part addRoom(const Part& parent, const Place& place) {
    const Part room = parent.group("Room", place);
    addFloor(room.group("Floor"));
    const Part back = room.group("Striped wall", at(-0.07, 0, -1.7));
    addWall(back, 7.5, ink::wallpaper);
    addWainscot(back.group("Wainscot", at(0.08, 0, 0)), 7.24);
    addWall(room.group("Black wall", at(-3.6, 0, 0.02).yaw(90)), 3.74, ink::solid);
    return room;
}

} // namespace burin::diorama
