#include "core/samples/diorama/diorama.h"

#include "core/samples/diorama/hose.h"
#include "core/samples/diorama/pieces.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

using namespace diorama;

void stageDrums(const Part& root) {
    addPedestal(root, at(-2.3, 0, 0.4).scaled(0.95, 1, 0.95));
    addDrumKit(root, at(-2.3, 0.45, 0.4).yaw(20).scaled(0.92));
    addLamp(root, at(-3.22, 0, 1.58).scaled(1.05));
}

void stageGuitarist(const Part& root) {
    const Part amplifier = addAmplifier(root, at(0.85, 0, -1.2).yaw(6));
    const Guitarist guitarist = addGuitarist(root, at(0.36, 0, 1.05).yaw(30).scaled(1.1));
    const dvec3 plug = guitarist.guitar.pointIn(root, guitarJack);
    const dvec3 socket = amplifier.pointIn(root, amplifierJack);
    std::vector<dvec3> run{plug,
                           plug + dvec3(0.02, -0.16, 0.02),
                           {0.5, 0.25, 1.36},
                           {0.68, 0.06, 1.46},
                           {1.05, 0.04, 1.54},
                           {1.5, 0.04, 1.2}};
    // An upright loop on the way across the floor.
    const dmat4 loop = at(1.66, 0, 0.68).yaw(50).matrix();
    for (const dvec3 point : {dvec3(0, 0.06, 0.05), dvec3(0.2, 0.25, 0.04), dvec3(0, 0.46, 0), dvec3(-0.2, 0.26, -0.04),
                              dvec3(0, 0.06, -0.06), dvec3(0.25, 0.04, -0.1)}) {
        run.push_back(transformPoint(loop, point));
    }
    run.insert(run.end(), {{1.7, 0.04, 0},
                           {1.5, 0.07, -0.4},
                           {1.52, 0.45, -0.66},
                           socket + dvec3(0.12, -0.25, 0.22),
                           socket + dvec3(0.03, -0.03, 0.14),
                           socket});
    addHose(root, "Cable", wire(0.027, run).with("prop.curveStep", 12).with("prop.segments", 10), ink::paper,
            {.from = guitarist.guitar, .to = root, .joints = 16, .slack = 0.13})
        .outline(0.85);
    addRecord(root, at(-0.85, 0.002, 1.5).lying());
}

void stageSupper(const Part& root) {
    const Part supper = root.group("Supper", at(2.85, 0, 0.3).yaw(33));
    addTable(supper, {});
    addBurger(supper, at(0, 0.8, 0.15).scaled(1.05));
    addBottle(supper, at(0.48, 0.8, -0.02).yaw(-12).scaled(1.05));
    addFries(supper, at(-0.47, 0.8, -0.05));
    addInkSpill(root, at(2.1, 0, 2));
    addDie(root, at(-1.55, 0, 1.62).yaw(-8).scaled(0.9));
}

void stageRecords(const Part& root) {
    const Part corner = root.group("Record corner", at(3.1, 0, -1.25));
    addRecordCabinet(corner, {});
    addRecord(corner, at(-1.2, 0.305, -0.29).pitch(-14).scaled(1.25));
    addNote(corner, at(1.12, 1.55, -0.1).yaw(33).roll(-24).scaled(0.8));
    addGramophone(corner, at(0.1, 0.81, 0.05).yaw(76));
    addBeamedNotes(corner, at(1.14, 2.17, -0.1).yaw(33).roll(-12).scaled(1.1));
    addNote(corner, at(0.5, 2.86, -0.2).yaw(33).roll(10));
    addNote(corner, at(1.1, 2.78, -0.2).yaw(33).roll(-16).scaled(0.8));
}

void stageWalls(const Part& root) {
    const Part back = root.group("On the striped wall", at(0, 0, -1.7));
    addSign(back, at(0.55, 2.44, 0.09).roll(-3));
    addWindow(back, at(2.25, 1.7, 0).scaled(0.92));
    addClock(back, at(-1.62, 1.42, 0));
    addShelf(back, at(-2.9, 1.92, 0));
    addBooks(back, at(-3.18, 1.92, 0.15));
    addInkBottle(back, at(-2.58, 1.92, 0.17).yaw(28).scaled(0.85));
    addShelf(back, at(-0.48, 1.42, 0).scaled(0.5, 0.9, 0.9));
    addCactus(back, at(-0.5, 1.42, 0.16).yaw(25).scaled(1.05));

    const Part left = root.group("On the black wall", at(-3.6, 0, 0).yaw(90));
    addSkullPicture(left, at(-0.3, 2.03, 0).roll(4).scaled(0.92));
    addHeartPicture(left, at(0.95, 2.03, 0));
    addBottle(left, at(-1.6, 2.66, -0.1).yaw(-55).scaled(0.9));
    addJug(left, at(-1.2, 2.66, -0.1).yaw(-55).scaled(0.9));
}

View closeUp(const QString& name, dvec3 target, double distance, dvec2 orbit, double fieldOfView) {
    return {name, {target, distance, orbit.x, orbit.y, fieldOfView}, true, 18, 10};
}

void setLook(Scene& scene) {
    scene.look.set("light.azimuth", -8.0).set("light.elevation", 50.0).set("light.shadowStrength", 0.5);
    scene.look.set("light.ambient", 0.05)
        .set("light.shadowSoftness", 0.1)
        .set("outline.width", 4.4)
        .set("outline.crease", 0.75)
        .set("outline.creaseAngle", 60.0);
    scene.look.set("outline.reverse", false).set("outline.swell", 0.7).set("outline.taper", 0.8);
}

View overviewOf(const Scene& scene) {
    Camera overview = framed({.yaw = 33, .pitch = 16, .fieldOfView = 20}, shownPoints(scene, poseAt(scene)), 16.0 / 9);
    overview.zoom = 1.08;
    return {"Overview", overview, true, 0, 0};
}

void addViews(Scene& scene) {
    scene.views = {
        overviewOf(scene),
        closeUp("Guitarist", {0.4, 1.53, 1.05}, 5.5, {34, 4}, 36),
        closeUp("Drums", {-2.5, 1.15, 0.4}, 4.3, {33, 12}, 40),
        closeUp("Amplifier", {1.02, 0.93, -1}, 2.2, {23, 7}, 49),
        closeUp("Supper", {2.9, 0.78, 0.25}, 3.1, {34, 18}, 31),
        closeUp("Gramophone", {3.08, 1.72, -1.25}, 2.5, {12, 9}, 46),
        closeUp("Ink spill", {2.3, -0.2, 1.8}, 3.2, {16, 24}, 30),
    };
}

} // namespace

Scene emptyRoom() {
    Scene scene;
    addKitPiece(scene, "Room");
    setLook(scene);
    scene.views = {overviewOf(scene)};
    return scene;
}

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
    scene.moment.clip = scene.clips.front()->name;
    markKitPieces(scene);
    setLook(scene);
    addViews(scene);
    return scene;
}

} // namespace burin
