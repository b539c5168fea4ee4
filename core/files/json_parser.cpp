#include "core/files/json.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace burin {
namespace {

class JsonParser {
public:
    explicit JsonParser(const QByteArray& utf8) : m_next(utf8.constBegin()), m_end(utf8.constEnd()) {}

    Json document() {
        take("\xEF\xBB\xBF");
        Json root = value(1);
        skipSpace();
        if (m_next != m_end) {
            throw unexpected("the end of the file");
        }
        return root;
    }

private:
    /// A value takes about forty times the memory of its shortest spelling.
    static constexpr size_t mostValues = 10'000'000;

    Error fault(const QString& causeAndRemedy) const { return Json{.line = m_line}.fault(causeAndRemedy); }

    Error unexpected(const QString& wanted) const {
        if (m_next == m_end) {
            return fault(
                "the file ends too early. Close every quote and bracket or, if it was cut short, copy it again.");
        }
        const QString rest = QString::fromUtf8(m_next, std::min<qsizetype>(m_end - m_next, 24)).section('\n', 0, 0);
        QString remedy = "Check the commas, quotes and brackets there.";
        if (rest.startsWith('/') || rest.startsWith('#')) {
            remedy = "JSON has no comments; remove it.";
        } else if (QString("'‘’“”„«»").contains(rest.left(1))) {
            remedy = "Use straight double quotes.";
        } else if (rest.startsWith("<<<<<<<")) {
            remedy = "Resolve the merge conflict.";
        } else if (*m_next >= '0' && *m_next <= '9' && m_next[-1] == ',') {
            remedy = "Write numbers with a decimal point.";
        }
        return fault(QString("expected %1, but found %2. %3").arg(wanted, inQuotes(rest.trimmed()), remedy));
    }

    void skipSpace() {
        for (; m_next != m_end && (*m_next == ' ' || *m_next == '\n' || *m_next == '\t' || *m_next == '\r'); ++m_next) {
            const bool loneReturn = *m_next == '\r' && (m_next + 1 == m_end || m_next[1] != '\n');
            m_line += *m_next == '\n' || loneReturn ? 1 : 0;
        }
    }

    bool isAt(char letter) {
        skipSpace();
        return m_next != m_end && *m_next == letter;
    }

    bool take(std::string_view word) {
        skipSpace();
        const bool found = std::string_view(m_next, m_end - m_next).starts_with(word);
        m_next += found ? word.size() : 0;
        return found;
    }

    Json value(int depth) {
        if (++m_values > mostValues) {
            throw fault("the file holds more than the limit of 10 million values. Split it.");
        }
        skipSpace();
        Json result{.line = m_line};
        if (isAt('{') || isAt('[')) {
            result.kind = *m_next++ == '{' ? Json::Kind::Object : Json::Kind::List;
            readItems(result, depth);
        } else if (take("\"")) {
            result.kind = Json::Kind::Text;
            result.utf8 = text();
        } else if (take("true")) {
            result.kind = Json::Kind::Toggle;
            result.number = 1;
        } else if (take("false")) {
            result.kind = Json::Kind::Toggle;
        } else if (!take("null")) {
            result.kind = Json::Kind::Number;
            result.number = number();
        }
        return result;
    }

    void readItems(Json& container, int depth) {
        if (depth > limits::jsonDepth) {
            throw fault(QString("brackets nest deeper than the limit of %1 levels. Remove those that are too many.")
                            .arg(limits::jsonDepth));
        }
        const bool isObject = container.kind == Json::Kind::Object;
        const char* closer = isObject ? "}" : "]";
        QSet<QString> keys;
        for (bool first = true; !take(closer); first = false) {
            if (!first && !take(",")) {
                throw unexpected(QString("a comma or ") + closer);
            }
            if (const int commaLine = m_line; !first && isAt(*closer)) {
                throw Json{.line = commaLine}.fault("a comma follows the last entry. Remove it.");
            }
            const QString name = isObject ? key(keys) : QString();
            container.add(name, value(depth + 1));
        }
    }

    QString key(QSet<QString>& taken) {
        if (!take("\"")) {
            throw unexpected("a key in quotes");
        }
        QString name = QString::fromUtf8(text());
        if (taken.contains(name)) {
            throw fault(QString("the key %1 stands twice. Remove one of them.").arg(inQuotes(name)));
        }
        taken.insert(name);
        if (!take(":")) {
            throw unexpected("a colon");
        }
        return name;
    }

    double number() {
        const auto belongs = [](char letter) { return std::string_view("0123456789+-.eE").find(letter) < 15; };
        const char* last = std::find_if_not(m_next, m_end, belongs);
        bool valid = false;
        const double result = QByteArray(m_next, last - m_next).toDouble(&valid);
        if (!valid || !std::isfinite(result)) {
            throw unexpected("a finite number, text in quotes, true, false or a bracket");
        }
        m_next = last;
        return result;
    }

    /// Scattered accented letters are Latin-1. Other code pages cannot be told apart, and are not guessed at.
    QByteArray asUtf8(QByteArrayView bytes) const {
        if (bytes.isValidUtf8()) {
            return bytes.toByteArray();
        }
        int run = 0;
        for (const char byte : bytes) {
            run = uint8_t(byte) < 0x80 ? 0 : run + 1;
            if (run > 2 || (run > 0 && uint8_t(byte) < 0xC0)) {
                throw fault("the text is in an encoding that Burin cannot tell. Save the file as UTF-8.");
            }
        }
        return QString::fromLatin1(bytes).toUtf8();
    }

    /// From after the opening quote.
    QByteArray text() {
        const auto isSpecial = [](char letter) {
            return letter == '"' || letter == '\\' || letter == '\n' || letter == '\r';
        };
        QByteArray result;
        while (true) {
            const char* special = std::find_if(m_next, m_end, isSpecial);
            if (special == m_end) {
                m_next = m_end;
                throw unexpected("a quote");
            }
            result += asUtf8({m_next, special});
            m_next = special;
            if (*m_next == '\n' || *m_next == '\r') {
                throw fault("the text in quotes does not end on its line. Add the closing quote.");
            }
            if (*m_next == '"') {
                ++m_next;
                return result;
            }
            // Escapes are converted as a run, because a character may take two of them.
            QString escaped;
            while (m_next != m_end && *m_next == '\\') {
                escaped += escape();
            }
            result += escaped.toUtf8();
        }
    }

    QChar escape() {
        const std::string_view rest(m_next + 1, m_end - m_next - 1);
        const size_t plain = rest.empty() ? std::string_view::npos : std::string_view("\"\\/bfnrt").find(rest[0]);
        if (plain != std::string_view::npos) {
            m_next += 2;
            return QLatin1Char("\"\\/\b\f\n\r\t"[plain]);
        }
        bool valid = false;
        const ushort code =
            rest.size() >= 5 && rest[0] == 'u' ? QByteArray(rest.data() + 1, 4).toUShort(&valid, 16) : ushort(0);
        if (!valid) {
            throw fault("a backslash stands alone in the text. Double it or, in a path, write / instead.");
        }
        m_next += 6;
        return {code};
    }

    const char* m_next;
    const char* m_end;
    int m_line = 1;
    size_t m_values = 0;
};

} // namespace

Json parseJson(const QByteArray& bytes) {
    // Converting would cost a large scene more than parsing it, so only UTF-16 and UTF-32 are converted.
    const bool isWide = bytes.left(4).contains('\0');
    const QByteArray utf8 = isWide ? decodeText(bytes).toUtf8() : bytes;
    return JsonParser(utf8).document();
}

} // namespace burin
