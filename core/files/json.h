#pragma once

#include "core/base/error.h"

#include <QByteArray>

#include <vector>

namespace burin {

/// A JSON value that, unlike Qt's, keeps the order of an object's members and knows the line on which it was read.
struct Json {
    enum class Kind : uint8_t { Null, Toggle, Number, Text, List, Object };

    Kind kind = Kind::Null;
    bool oneLine = false; ///< Writes an object on one line. Short lists of plain values always are.
    int line = 0;
    double number = 0; ///< Of a Toggle, 0 or 1.
    QByteArray utf8;
    std::vector<Json> items; ///< Of a List or an Object.
    QString key;             ///< Of a member of an Object.

    static Json list() { return {.kind = Kind::List}; }
    static Json object() { return {.kind = Kind::Object}; }

    QString text() const { return QString::fromUtf8(utf8); }
    const Json* find(const QString& name) const;
    void add(const QString& name, Json value);

    /// An Error that starts with this value's line.
    Error fault(const QString& causeAndRemedy) const;
    /// Returns this value, or throws a fault that says what belongs here.
    const Json& require(Kind wanted) const;
};

/// Reads Unicode in any encoding, or Latin-1, with any line ends. Refuses a key that stands twice, and nesting past the
/// limit. Its Errors give a line but name no file.
Json parseJson(const QByteArray& bytes);

/// UTF-8, indented, with each number as short as it can be without changing.
QByteArray formatJson(const Json& value);

/// Users' text as a message shows it: in quotes, on one line, and cut short if it is long.
QString inQuotes(const QString& text);

} // namespace burin
