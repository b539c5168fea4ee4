#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string_view>

namespace burin {

/// Text in any Unicode encoding as UTF-8 without a byte-order mark. Other bytes come back as they are, uncopied.
QByteArray narrowText(const QByteArray& bytes);

/// A name or path from a file in UTF-8 or Latin-1.
QString nameFromBytes(std::string_view bytes);

/// Takes a decimal point or comma in any locale. What is no number gives NaN.
double numberFromWord(std::string_view word);
std::optional<int64_t> integerFromWord(std::string_view word);

/// Cuts text into lines and words without copying it.
class WordScanner {
public:
    explicit WordScanner(std::string_view text) : m_text(text) {}
    explicit WordScanner(const QByteArray& text) : m_text(text.constData(), size_t(text.size())) {}

    bool atEnd() const { return m_text.empty(); }
    /// All that has not been read.
    std::string_view rest() const { return m_text; }
    /// The next word, on this line or a later one; empty at the end.
    std::string_view word();
    double number() { return numberFromWord(word()); }
    /// What is left of this line. One CR or LF is passed over, so CRLF gives an empty line as well.
    std::string_view line();

private:
    std::string_view m_text;
};

} // namespace burin
