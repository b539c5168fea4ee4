#include "core/base/error.h"
#include "core/base/text.h"
#include "core/editing/pieces.h"
#include "core/samples/diorama/diorama.h"
#include "core/samples/diorama/pieces.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

using namespace diorama;

struct KitPiece {
    const char* name;
    Part (*add)(const Part&, const Place&);
    Mounting mounting = Mounting::Standing;
};

Part addGuitaristAlone(const Part& parent, const Place& place) {
    return addGuitarist(parent, place).figure;
}

const std::vector<KitPiece>& kitList() {
    static const std::vector<KitPiece> list{
        {"Amplifier", addAmplifier},
        {"Bass drum", addBassDrum},
        {"Beamed notes", addBeamedNotes},
        {"Books", addBooks},
        {"Bottle", addBottle},
        {"Burger", addBurger},
        {"Cactus", addCactus},
        {"Clock", addClock, Mounting::Hanging},
        {"Die", addDie},
        {"Drum kit", addDrumKit},
        {"Fries", addFries},
        {"Gramophone", addGramophone},
        {"Guitar", addGuitar},
        {"Guitarist", addGuitaristAlone},
        {"Heart picture", addHeartPicture, Mounting::Hanging},
        {"Ink bottle", addInkBottle},
        {"Jug", addJug},
        {"Lamp", addLamp},
        {"Note", addNote},
        {"Pedestal", addPedestal},
        {"Record", addRecord, Mounting::Hanging},
        {"Record cabinet", addRecordCabinet},
        {"Room", addRoom, Mounting::Fixed},
        {"Shelf", addShelf, Mounting::Hanging},
        {"Sign", addSign, Mounting::Hanging},
        {"Skull picture", addSkullPicture, Mounting::Hanging},
        {"Table", addTable},
        {"Window", addWindow, Mounting::Hanging},
    };
    return list;
}

} // namespace

QStringList kitPieces() {
    QStringList names;
    for (const KitPiece& piece : kitList()) {
        names << piece.name;
    }
    return names;
}

Id addKitPiece(Scene& scene, const QString& name) {
    const qsizetype index = kitPieces().indexOf(name);
    if (index < 0) {
        throw UsageError(QString("the kit has no piece \"%1\". %2").arg(name, suggestion(name, kitPieces())));
    }
    Workshop workshop{scene};
    const Id firstNew = scene.lastId + 1;
    const Part piece = kitList()[size_t(index)].add(Part(workshop), {});

    // What hangs on a wall is built around its middle. A room keeps its floor at the origin.
    std::vector<Id> objects = objectsOf(scene);
    std::erase_if(objects, [firstNew](Id object) { return object < firstNew; });
    Bounds bounds;
    for (const dvec3& point : shownPoints(scene, poseAt(scene), objects)) {
        bounds.add(point);
    }
    for (auto& [id, node] : scene.nodes) {
        if (node.parent == piece.id() && name != "Room") {
            node.transform.translation.y -= bounds.min.y;
        }
    }
    setMounting(scene.nodes.at(piece.id()), kitList()[size_t(index)].mounting);
    // In a scene without clips so far, it is the one to present.
    const bool hadClips = !scene.clips.empty();
    workshop.recordClip();
    if (!hadClips && !scene.clips.empty()) {
        scene.moment.clip = scene.clips.front()->name;
    }
    return piece.id();
}

void markKitPieces(Scene& scene) {
    // Parents come first, so the guitarist's guitar stays a part of him.
    for (auto& [id, node] : scene.nodes) {
        const qsizetype index = kitPieces().indexOf(node.name);
        if (index >= 0 && node.mesh == noId && pieceOf(scene, id) == id) {
            setMounting(node, kitList()[size_t(index)].mounting);
        }
    }
}

} // namespace burin
