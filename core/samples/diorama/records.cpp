#include "core/samples/diorama/pieces.h"

namespace burin::diorama {
namespace {

void addHorn(const Part& gramophone) {
    const Place mouth = at(0, 0.8, -0.08).pitch(60);
    const dvec3 ahead = mouth.rotation * dvec3(0, 1, 0);
    const Shape elbow = noodle({{0.1, 0.2, -0.22, 0.04},
                                {0.1, 0.36, -0.27, 0.045},
                                {0.05, 0.6, -0.26, 0.057},
                                {mouth.translation - ahead * 0.07, 0.07},
                                {mouth.translation, 0.078}});
    gramophone.add("Elbow", elbow.with("prop.ends", "open").with("prop.curveStep", 8), ink::enamel);
    const Part horn = gramophone.group("Horn", mouth);
    horn.moves([](double phase) { return Place().scaled(1 + 0.06 * bounce(phase, 4)); });
    const Shape bell = lathe({{0.08, 0}, {0.125, 0.22}, {0.26, 0.42}, {0.5, 0.53}}).along().with("prop.curveStep", 8);
    horn.add("Bell", bell, ink::wet).shadowless();
    horn.add("Lining", bell, ink::enamel, at(0, 0.012, 0).scaled(0.97, 1, 0.97)).unshadowed().shadowless();
    horn.add("Collar", ring(0.085, 0.045), ink::paper);
    horn.add("Lip", ring(0.5, 0.06), ink::lacquer, at(0, 0.535, 0)).shadowless();
    horn.add("Throat", puck(0.14, 0.01), ink::solid, at(0, 0.275, 0)).shadowless();
    const Shape rib =
        noodle({{0, 0.26, 0.118, 0.008}, {0, 0.447, 0.243, 0.008}, {0, 0.556, 0.48, 0.008}}).with("prop.curveStep", 9);
    for (int index = 0; index < 10; ++index) {
        horn.mark("Rib", rib, ink::solid, Place().yaw(36 * index));
    }
}

Part addNoteHead(const Part& note, double x, double y) {
    note.add("Stem", wire(0.016, {{0, 0, 0}, {0, 0.3, 0}}), ink::solid, at(x + 0.062, y + 0.02, 0))
        .outline(0.3)
        .shadowless();
    return note.add("Head", ball(0.08), ink::lacquer, at(x, y, 0).roll(22).scaled(1, 0.75, 0.6))
        .outline(0.3)
        .shadowless();
}

Motion bobbing(int beats) {
    return [beats](double phase) { return at(0, 0.04 * swing(phase, beats), 0).roll(8 * swing(phase, 2)); };
}

} // namespace

Part addRecord(const Part& parent, const Place& place) {
    const Part record = parent.group("Record", place);
    record.add("Disc", puck(0.25, 0.014), ink::solid, Place().facing());
    record.mark("Label", puck(0.085, 0.004), ink::paper, at(0, 0, 0.014).facing());
    record.mark("Hole", puck(0.016, 0.004), ink::solid, at(0, 0, 0.017).facing());
    for (const double radius : {0.135, 0.175, 0.215}) {
        const Shape gleam = cutout({{-radius * 0.5, radius * 0.866, sharp},
                                    {0, radius + 0.007},
                                    {radius * 0.5, radius * 0.866, sharp},
                                    {0, radius - 0.007}},
                                   0.002);
        record.mark("Gleam", gleam, ink::paper, at(0, 0, 0.015).roll(45)).outline(0);
        record.mark("Gleam", gleam, ink::paper, at(0, 0, 0.015).roll(225)).outline(0);
    }
    return record;
}

Part addGramophone(const Part& parent, const Place& place) {
    const Part gramophone = parent.group("Gramophone", place);
    gramophone.add("Foot", box(0.62, 0.05, 0.58, 0.02), ink::solid);
    gramophone.add("Case", box(0.55, 0.15, 0.52, 0.02), ink::enamel, at(0, 0.04, 0));
    gramophone.add("Deck", box(0.6, 0.04, 0.56, 0.018), ink::paper, at(0, 0.18, 0));
    gramophone.mark("Badge", cutout(star(5, 0.05, 0.022), 0.004), ink::solid, at(0, 0.112, 0.262));
    addRecord(gramophone, at(-0.02, 0.23, 0.02).lying().scaled(0.95)).moves([](double phase) {
        return Place().roll(-360 * phase);
    });
    gramophone.add("Tone arm", noodle({{0.1, 0.3, -0.26, 0.02}, {0.2, 0.34, -0.08, 0.018}, {0.14, 0.3, 0.12, 0.018}}),
                   ink::paper);
    gramophone.add("Sound box", puck(0.045, 0.03, 0.012), ink::paper, at(0.14, 0.29, 0.12).facing());
    gramophone.add("Crank", wire(0.014, {{0.27, 0.12, 0}, {0.35, 0.12, 0}, {0.38, 0.2, 0.03}, {0.45, 0.21, 0.03}}),
                   ink::solid);
    gramophone.add("Crank knob", ball(0.035), ink::lacquer, at(0.47, 0.21, 0.03));
    addHorn(gramophone);
    return gramophone;
}

Part addRecordCabinet(const Part& parent, const Place& place) {
    const Part cabinet = parent.group("Record cabinet", place);
    cabinet.add("Back", box(0.9, 0.56, 0.3), ink::solid, at(0, 0.2, -0.12));
    for (const double y : {0.17, 0.74}) {
        cabinet.add("Board", box(1.04, 0.07, 0.62, 0.03), ink::enamel, at(0, y, 0));
    }
    for (const double side : {-1, 1}) {
        cabinet.add("Side", box(0.06, 0.54, 0.56, 0.02).along(), ink::wood, at(side * 0.46, 0.22, 0));
        for (const double z : {-0.2, 0.2}) {
            cabinet.add("Leg", noodle({{0, 0.17, 0, 0.05}, {0, 0.03, 0, 0.03}}), ink::solid, at(side * 0.42, 0, z));
        }
    }
    constexpr std::array sleeves{ink::paper, ink::solid, ink::paper, ink::ruled, ink::paper};
    for (int index = 0; index < 9; ++index) {
        const double lean = std::max(index - 5, 0);
        cabinet
            .add("Sleeve", box(0.055, 0.44, 0.42), sleeves.at(index % sleeves.size()),
                 at(-0.39 + 0.064 * index + 0.045 * lean, 0.24, 0.05 + 0.015 * (index % 3)).roll(6.5 * lean))
            .outline(0.6)
            .unshadowed();
    }
    return cabinet;
}

Part addNote(const Part& parent, const Place& place) {
    const Part note = parent.group("Note", place).moves(bobbing(1));
    addNoteHead(note, 0, 0);
    note.mark("Flag",
              noodle({{0.062, 0.32, 0, 0.018}, {0.11, 0.26, 0, 0.03}, {0.17, 0.19, 0, 0.02}, {0.16, 0.11, 0, 0.008}})
                  .with("prop.curveStep", 9),
              ink::solid);
    return note;
}

Part addBeamedNotes(const Part& parent, const Place& place) {
    const Part notes = parent.group("Beamed notes", place).moves(bobbing(2));
    addNoteHead(notes, -0.11, 0);
    addNoteHead(notes, 0.11, 0.05);
    notes.mark(
        "Beam",
        cutout({{-0.064, 0.26, sharp}, {0.188, 0.315, sharp}, {0.188, 0.395, sharp}, {-0.064, 0.34, sharp}}, 0.034)
            .with("prop.rounding", 0.014),
        ink::solid);
    return notes;
}

} // namespace burin::diorama
