#include "core/params/styles.h"

namespace burin {
namespace {

struct StyleRow {
    QString name;
    std::vector<StyleTrait> traits;

    bool has(StyleTrait trait) const { return std::ranges::contains(traits, trait); }
};

const std::vector<StyleRow>& styleTable() {
    using enum StyleTrait;
    static const std::vector<StyleRow> rows{
        {"contour", {Pen, Vector}},
        {"parallel", {Pen, Vector, Sliced}},
        {"cross", {Pen, Vector, Crossed}},
        {"patch", {Pen, Vector, Crossed}},
        {"scribble", {Pen, Crossed}},
        {"tick", {Pen, Vector, Crossed}},
        {"woodcut", {Pen, Vector, Cuts}},
        {"tam", {Textured, Crossed}},
        {"threshold", {Textured, Crossed}},
        {"strokes", {Scattered}},
        {"points", {Scattered}},
        {"burin", {Pen, Vector, Crossed}},
    };
    return rows;
}

} // namespace

QStringList styleNames() {
    QStringList names;
    for (const StyleRow& row : styleTable()) {
        names << row.name;
    }
    return names;
}

QStringList stylesWith(StyleTrait trait) {
    QStringList names;
    for (const StyleRow& row : styleTable()) {
        if (row.has(trait)) {
            names << row.name;
        }
    }
    return names;
}

bool styleHas(const QString& style, StyleTrait trait) {
    return std::ranges::find(styleTable(), style, &StyleRow::name)->has(trait);
}

} // namespace burin
