#pragma once

#include "core/samples/diorama/part.h"

/// The set pieces. Each adds one group that faces +Z, and returns it.
namespace burin::diorama {

Part addRoom(const Part& parent, const Place& place);
Part addInkDrop(const Part& parent, const Place& place);
Part addInkSpill(const Part& parent, const Place& place);

Part addPedestal(const Part& parent, const Place& place);
Part addBassDrum(const Part& parent, const Place& place);
Part addDrumKit(const Part& parent, const Place& place);

/// The guitar has its origin in the middle of its body, and its neck along Y.
Part addGuitar(const Part& parent, const Place& place);
constexpr dvec3 guitarJack(0.28, 0, 0);
Part addAmplifier(const Part& parent, const Place& place);
constexpr dvec3 amplifierJack(0.4, 1.27, 0.27);

struct Guitarist {
    Part figure;
    Part guitar;
};
Guitarist addGuitarist(const Part& parent, const Place& place);
/// Its origin is the middle of the face.
Part addGuitaristsHead(const Part& parent, const Place& place);

Part addTable(const Part& parent, const Place& place);
Part addBurger(const Part& parent, const Place& place);
Part addFries(const Part& parent, const Place& place);
Part addBottle(const Part& parent, const Place& place);
Part addJug(const Part& parent, const Place& place);
Part addInkBottle(const Part& parent, const Place& place);

Part addGramophone(const Part& parent, const Place& place);
Part addRecordCabinet(const Part& parent, const Place& place);
/// A record, like all that hangs on a wall, has its origin in the middle of its back.
Part addRecord(const Part& parent, const Place& place);
Part addNote(const Part& parent, const Place& place);
Part addBeamedNotes(const Part& parent, const Place& place);

Part addLamp(const Part& parent, const Place& place);
Part addShelf(const Part& parent, const Place& place);
Part addBooks(const Part& parent, const Place& place);
Part addDie(const Part& parent, const Place& place);
Part addCactus(const Part& parent, const Place& place);
Part addSign(const Part& parent, const Place& place);
Part addWindow(const Part& parent, const Place& place);
Part addClock(const Part& parent, const Place& place);
Part addSkullPicture(const Part& parent, const Place& place);
Part addHeartPicture(const Part& parent, const Place& place);

/// A pair of cartoon eyes, 2 high.
Part addEyes(const Part& parent, const Place& place);

} // namespace burin::diorama
