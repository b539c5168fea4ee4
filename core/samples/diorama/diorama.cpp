#include "core/samples/diorama/diorama.h"

#include "core/samples/diorama/hose.h"
#include "core/samples/diorama/pieces.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

using namespace diorama;

void stageDrums(const Part& root) {
    addPedestal(root, at(-2.25, 0, 0.5));
    addDrumKit(root, at(-2.25, 0.45, 0.5).yaw(22).scaled(0.95));
    addLamp(root, at(-2.6, 0, -1.2));
}

void stageGuitarist(const Part& root) {
    const Part amplifier = addAmplifier(root, at(0.65, 0, -1.2).yaw(4));
    const Guitarist guitarist = addGuitarist(root, at(0.3, 0, 1.05).yaw(30).scaled(1.12));
    const dvec3 plug = guitarist.guitar.pointIn(root, guitarJack);
    const dvec3 socket = amplifier.pointIn(root, amplifierJack);
    const Shape cable = wire(0.019, {plug,
                                     plug + dvec3(-0.15, -0.14, 0.04),
                                     {-0.6, 0.12, 1.4},
                                     {-0.75, 0.02, 0.9},
                                     {-0.3, 0.02, 0.35},
                                     {0.5, 0.02, 0.2},
                                     {1.1, 0.03, 0.35},
                                     {1.35, 0.25, 0.1},
                                     {1.15, 0.42, 0.15},
                                     {1.02, 0.22, 0.15},
                                     {1.25, 0.02, -0.1},
                                     {0.9, 0.02, -0.5},
                                     {0.2, 0.06, -0.55},
                                     {0.02, 0.6, -0.65},
                                     socket + dvec3(-0.06, -0.08, 0.2),
                                     socket});
    addHose(root, "Cable", cable, ink::solid, {.from = guitarist.guitar, .to = root, .joints = 16, .slack = 0.13});
}

void stageSupper(const Part& root) {
    const Part supper = root.group("Supper", at(2.75, 0, 0.35).yaw(33));
    addTable(supper, {});
    addBurger(supper, at(0, 0.8, 0.15).scaled(1.05));
    addBottle(supper, at(0.45, 0.8, -0.12).scaled(1.1));
    addFries(supper, at(-0.47, 0.8, -0.05));
    addInkSpill(root, at(1.75, 0, 2));
}

void stageRecords(const Part& root) {
    const Part corner = root.group("Record corner", at(3.1, 0, -1.25));
    addRecordCabinet(corner, {});
    addGramophone(corner, at(0, 0.81, 0.03).yaw(20));
    addBeamedNotes(corner, at(0.85, 2.1, 0.1).yaw(33).roll(-12).scaled(1.1));
    addNote(corner, at(0.35, 2.75, -0.2).yaw(33).roll(10));
    addNote(corner, at(1, 2.85, -0.2).yaw(33).roll(-16).scaled(0.8));
}

void stageWalls(const Part& root) {
    const Part back = root.group("On the striped wall", at(0, 0, -1.7));
    addSign(back, at(-1.1, 2.3, 0.09).roll(3));
    addWindow(back, at(2.05, 1.68, 0));
    addShelf(back, at(0.68, 2, 0));
    addJug(back, at(0.3, 2, 0.16).yaw(25));
    addBooks(back, at(0.7, 2, 0.15));
    addCactus(back, at(1.14, 2, 0.17).yaw(25));

    const Part left = root.group("On the black wall", at(-3.6, 0, 0).yaw(90));
    addSkullPicture(left, at(-1.25, 1.9, 0).roll(4));
    addHeartPicture(left, at(0.15, 2.08, 0));
}

View closeUp(const QString& name, dvec3 target, double distance, double yaw, double pitch) {
    return {name, {.target = target, .distance = distance, .yaw = yaw, .pitch = pitch}, true, 25, 12};
}

void addViews(Scene& scene) {
    Camera overview = framed({.yaw = 33, .pitch = 16, .fieldOfView = 20}, shownPoints(scene, poseAt(scene)), 16.0 / 9);
    overview.zoom = 1.08;
    scene.views = {
        {"Overview", overview, true, 0, 0},
        closeUp("Guitarist", {0.4, 1.35, 1.05}, 6.2, 28, 6),
        closeUp("Drums", {-2.2, 1.3, 0.5}, 5.6, 42, 10),
        closeUp("Supper", {2.75, 1.05, 0.35}, 2.9, 30, 14),
        closeUp("Amplifier", {0.7, 1.4, -1.2}, 4.2, 8, 8),
        closeUp("Gramophone", {2.8, 1.65, -1.2}, 4.2, 25, 8),
        closeUp("Sign", {-1.4, 2.1, -1.6}, 3.6, 15, 4),
    };
}

} // namespace

Scene dioramaSample(const Progress& progress) {
    Scene scene;
    Workshop workshop{scene};
    const Part root(workshop);
    addRoom(root, {});
    constexpr std::array stages{stageDrums, stageGuitarist, stageSupper, stageRecords, stageWalls};
    for (size_t index = 0; index < stages.size(); ++index) {
        progress.report(float(index + 1) / float(stages.size() + 1));
        stages.at(index)(root);
    }
    workshop.recordClip();
    scene.look.set("light.azimuth", -12.0).set("light.elevation", 45.0);
    addViews(scene);
    return scene;
}

} // namespace burin
