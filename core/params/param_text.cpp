#include "core/params/param_text.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QColor>
#include <QLocale>

namespace burin {
namespace {

QString shortest(double number) {
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

QString formatTriple(dvec3 triple) {
    return shortest(triple.x) + ',' + shortest(triple.y) + ',' + shortest(triple.z);
}

std::optional<dvec3> parseTriple(const QString& text) {
    // Semicolons separate numbers that have decimal commas.
    const QStringList words = text.split(text.contains(';') ? ';' : ',');
    dvec3 triple(0);
    for (int axis = 0; axis < 3; ++axis) {
        const auto number = words.size() == 3 ? parseNumber(words[axis]) : std::nullopt;
        if (!number) {
            return std::nullopt;
        }
        triple[axis] = *number;
    }
    return triple;
}

std::optional<ParamValue> tryParse(const Param& row, const QString& text) {
    QString word = text.trimmed().toLower();
    switch (row.type) {
    case ParamType::Number:
    case ParamType::Integer:
        return parseNumber(word);
    case ParamType::Toggle:
        if (QStringList{"true", "on", "yes", "1"}.contains(word)) {
            return true;
        }
        return QStringList{"false", "off", "no", "0"}.contains(word) ? std::optional(false) : std::nullopt;
    case ParamType::Choice:
        return word;
    case ParamType::Text:
        return text;
    case ParamType::Color:
        if (const QColor color = QColor::fromString(word); color.isValid()) {
            return dvec3(color.red(), color.green(), color.blue()) / 255.0;
        }
        return parseTriple(word);
    case ParamType::Vector:
        return parseTriple(word);
    case ParamType::Image:
        return word.isEmpty() ? ImageRef() : loadImage(text);
    }
    return std::nullopt;
}

bool isValid(const Param& row, const ParamValue& value) {
    const auto inRange = [&](double number) { return number >= row.minimum && number <= row.maximum; };
    if (value.index() != row.defaultValue.index()) {
        return false;
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return inRange(*number) && (row.type == ParamType::Number || *number == std::round(*number));
    }
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        return inRange(triple->x) && inRange(triple->y) && inRange(triple->z);
    }
    return row.type != ParamType::Choice || row.choices.contains(std::get<QString>(value));
}

UsageError refusal(const Param& row, const QString& given) {
    if (row.type == ParamType::Choice) {
        return UsageError(QString("%1 cannot be \"%2\". %3").arg(row.key, given, suggestion(given, row.choices)));
    }
    return UsageError(QString("%1 cannot be \"%2\". Give %3.").arg(row.key, given, describeValues(row)));
}

} // namespace

ParamValue parseValue(const Param& row, const QString& text) {
    const std::optional<ParamValue> value = tryParse(row, text);
    if (!value || !isValid(row, *value)) {
        throw refusal(row, text);
    }
    return *value;
}

QString formatValue(const Param& row, const ParamValue& value) {
    if (const auto* number = std::get_if<double>(&value)) {
        return shortest(*number);
    }
    if (const auto* toggle = std::get_if<bool>(&value)) {
        return *toggle ? "true" : "false";
    }
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        const dvec3 bytes = glm::round(glm::clamp(*triple, 0.0, 1.0) * 255.0);
        const bool fitsHex = row.type == ParamType::Color && bytes / 255.0 == *triple;
        return fitsHex ? QColor(int(bytes.r), int(bytes.g), int(bytes.b)).name() : formatTriple(*triple);
    }
    if (const auto* image = std::get_if<ImageRef>(&value)) {
        return *image ? (*image)->name() : QString();
    }
    return std::get<QString>(value);
}

void requireValid(const Param& row, const ParamValue& value) {
    if (!isValid(row, value)) {
        throw refusal(row, formatValue(row, value));
    }
}

QString describeValues(const Param& row) {
    const QString range = QString("from %1 to %2").arg(shortest(row.minimum), shortest(row.maximum));
    switch (row.type) {
    case ParamType::Number:
        return "a number " + range;
    case ParamType::Integer:
        return "a whole number " + range;
    case ParamType::Toggle:
        return "true or false";
    case ParamType::Choice:
        return "one of " + row.choices.join(", ");
    case ParamType::Text:
        return "any text";
    case ParamType::Color:
        return "a colour such as #1a2b3c, navy or 0.1,0.2,0.3";
    case ParamType::Vector:
        return "X,Y,Z, each " + range;
    case ParamType::Image:
        return "the path of a picture";
    }
    return {};
}

QString typeName(ParamType type) {
    static const QStringList names{"number", "integer", "toggle", "choice", "text", "color", "vector", "image"};
    return names[int(type)];
}

} // namespace burin
