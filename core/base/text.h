#pragma once

#include <QString>
#include <QStringList>

#include <functional>
#include <optional>

namespace burin {

/// The text of a file saved as UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Line ends become "\n".
/// Bytes that are none of these are read as Latin-1.
QString decodeText(const QByteArray& bytes);

/// A finite number, written with a decimal point or a decimal comma.
std::optional<double> parseNumber(const QString& text);

/// The candidate with the smallest edit distance to `word`, ignoring case; empty if there are none.
QString nearestWord(const QString& word, const QStringList& candidates);

/// A sentence that offers the nearest candidate, and lists all of them if they are few.
QString suggestion(const QString& word, const QStringList& candidates);

/// `wanted`, or the first of "wanted 2", "wanted 3" and so on that is not taken.
QString uniqueName(const QString& wanted, const std::function<bool(const QString&)>& isTaken);

} // namespace burin
