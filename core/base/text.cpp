#include "core/base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <bit>
#include <cmath>
#include <numeric>
#include <vector>

namespace burin {
namespace {

QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Our formats all start with an ASCII character, which in UTF-16 has a zero byte beside it.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

/// UTF-8 where the bytes are that, and Latin-1 where they are not.
QString decodeMixed(QByteArrayView bytes) {
    QString text;
    text.reserve(bytes.size());
    for (qsizetype at = bytes.startsWith("\xEF\xBB\xBF") ? 3 : 0; at < bytes.size();) {
        const QByteArrayView letter =
            bytes.sliced(at, std::min<qsizetype>(std::countl_one(uchar(bytes[at])), bytes.size() - at));
        const QString decoded = letter.size() > 1 ? QString::fromUtf8(letter) : QString();
        const bool isUtf8 = !decoded.isEmpty() && decoded.toUtf8() == letter;
        isUtf8 ? text.append(decoded) : text.append(QLatin1Char(bytes[at]));
        at += isUtf8 ? letter.size() : 1;
    }
    return text;
}

qsizetype editDistance(const QString& from, const QString& to) {
    std::vector<qsizetype> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        qsizetype diagonal = row[0]++;
        for (qsizetype column = 1; column <= to.size(); ++column) {
            const qsizetype replaced = diagonal + (letter == to[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    const QStringConverter::Encoding encoding = encodingOf(bytes);
    QStringDecoder decoder(encoding);
    QString text = decoder(bytes);
    if (decoder.hasError() && encoding == QStringConverter::Utf8) {
        text = decodeMixed(bytes);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

std::optional<double> parseNumber(const QString& text) {
    bool valid = false;
    const double value = text.trimmed().replace(',', '.').replace(QChar(0x2212), '-').toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString nearestWord(const QString& word, const QStringList& candidates) {
    constexpr qsizetype longestCompared = 200;
    const QString folded = word.left(longestCompared).toCaseFolded();
    QString nearest;
    qsizetype least = std::numeric_limits<qsizetype>::max();
    for (const QString& candidate : candidates) {
        const QString other = candidate.left(longestCompared).toCaseFolded();
        // The start of a long name is nearer to it than its missing letters say.
        const qsizetype edits = editDistance(folded, other);
        const qsizetype distance =
            folded.size() > 2 && other.startsWith(folded) ? std::min<qsizetype>(edits, 2) : edits;
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

QString suggestion(const QString& word, const QStringList& candidates) {
    constexpr qsizetype mostListed = 16;
    if (candidates.isEmpty()) {
        return "There are none to choose from.";
    }
    const QString offer = QString("Did you mean \"%1\"?").arg(nearestWord(word, candidates));
    const bool listed = candidates.size() > 1 && candidates.size() <= mostListed;
    return listed ? offer + " The choices are: " + candidates.join(", ") + '.' : offer;
}

QString uniqueName(const QString& wanted, const std::function<bool(const QString&)>& isTaken) {
    static const QRegularExpression counter(" \\d+$");
    const QString stem = QString(wanted).remove(counter);
    QString name = wanted;
    for (int number = 2; isTaken(name); ++number) {
        name = stem + ' ' + QString::number(number);
    }
    return name;
}

} // namespace burin
