#include "core/files/json.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace burin {
namespace {

void appendJsonText(QByteArray& out, const QByteArray& utf8) {
    const auto needsEscape = [](char letter) { return letter == '"' || letter == '\\' || uint8_t(letter) < 0x20; };
    out += '"';
    for (const char* next = utf8.constBegin(); next != utf8.constEnd();) {
        const char* special = std::find_if(next, utf8.constEnd(), needsEscape);
        out.append(next, special - next);
        next = special;
        if (next != utf8.constEnd()) {
            const char letter = *next++;
            out += '\\';
            if (uint8_t(letter) >= 0x20) {
                out += letter;
            } else {
                out += letter == '\n' ? QByteArray("n") : "u00" + QByteArray(1, letter).toHex();
            }
        }
    }
    out += '"';
}

QByteArray shortestJsonNumber(double number) {
    const bool whole = std::abs(number) < 1e15 && number == std::round(number);
    return whole ? QByteArray::number(qint64(number)) : QByteArray::number(number, 'g', QLocale::FloatingPointShortest);
}

bool fitsOneLine(const Json& value) {
    constexpr size_t mostItems = 8;
    constexpr qsizetype longestText = 40;
    const auto isPlain = [](const Json& item) {
        return item.kind < Json::Kind::List && item.utf8.size() <= longestText;
    };
    return value.oneLine || value.items.empty() ||
           (value.kind == Json::Kind::List && value.items.size() <= mostItems &&
            std::ranges::all_of(value.items, isPlain));
}

void appendJson(QByteArray& out, const Json& value, qsizetype indent);

void appendJsonItems(QByteArray& out, const Json& value, qsizetype indent) {
    const bool isObject = value.kind == Json::Kind::Object;
    const bool oneLine = fitsOneLine(value);
    out += isObject ? '{' : '[';
    for (const Json& item : value.items) {
        if (&item != value.items.data()) {
            out += oneLine ? ", " : ",";
        }
        if (!oneLine) {
            out.append('\n').append(indent + 2, ' ');
        }
        if (isObject) {
            appendJsonText(out, item.key.toUtf8());
            out += ": ";
        }
        appendJson(out, item, oneLine ? indent : indent + 2);
    }
    if (!oneLine) {
        out.append('\n').append(indent, ' ');
    }
    out += isObject ? '}' : ']';
}

void appendJson(QByteArray& out, const Json& value, qsizetype indent) {
    switch (value.kind) {
    case Json::Kind::Null:
        out += "null";
        break;
    case Json::Kind::Toggle:
        out += value.number != 0 ? "true" : "false";
        break;
    case Json::Kind::Number:
        out += shortestJsonNumber(value.number);
        break;
    case Json::Kind::Text:
        appendJsonText(out, value.utf8);
        break;
    case Json::Kind::List:
    case Json::Kind::Object:
        appendJsonItems(out, value, indent);
        break;
    }
}

} // namespace

const Json* Json::find(const QString& name) const {
    const auto found = std::ranges::find(items, name, &Json::key);
    return found != items.end() ? &*found : nullptr;
}

void Json::add(const QString& name, Json value) {
    value.key = name;
    items.push_back(std::move(value));
}

Error Json::fault(const QString& causeAndRemedy) const {
    return Error("line " + QString::number(line) + ": " + causeAndRemedy);
}

const Json& Json::require(Kind wanted) const {
    static const QStringList kinds{"null",           "true or false", "a number",
                                   "text in quotes", "a list in [ ]", "an object in { }"};
    if (kind != wanted) {
        throw fault(QString("%1 cannot be %2. Give %3.")
                        .arg(key.isEmpty() ? "this entry" : inQuotes(key), kinds[int(kind)], kinds[int(wanted)]));
    }
    return *this;
}

QByteArray formatJson(const Json& value) {
    QByteArray out;
    appendJson(out, value, 0);
    out += '\n';
    return out;
}

QString inQuotes(const QString& text) {
    constexpr qsizetype longest = 60;
    QString shown = text.left(longest);
    std::ranges::replace_if(shown, [](QChar letter) { return letter.category() == QChar::Other_Control; }, QChar(' '));
    return '"' + shown + (text.size() > longest ? "…\"" : "\"");
}

} // namespace burin
