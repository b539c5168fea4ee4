#include "core/import/draft/model_text.h"

#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <limits>

namespace burin {

QByteArray narrowText(const QByteArray& bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF")) {
        return bytes.mid(3);
    }
    const bool wide = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF") || bytes.left(2).contains('\0');
    return wide ? decodeText(bytes).toUtf8() : bytes;
}

QString nameFromBytes(std::string_view bytes) {
    return decodeText(QByteArray(bytes.data(), qsizetype(bytes.size()))).trimmed();
}

double numberFromWord(std::string_view word) {
    constexpr double invalid = std::numeric_limits<double>::quiet_NaN();
#ifdef __cpp_lib_to_chars
    // Three times as fast as Qt, where the standard library has it.
    double plain = 0;
    if (const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), plain);
        error == std::errc() && end == word.data() + word.size()) {
        return plain;
    }
#endif
    const QByteArrayView view(word.data(), qsizetype(word.size()));
    bool valid = false;
    const double value = view.toDouble(&valid);
    return valid ? value : word.empty() ? invalid : parseNumber(QString::fromUtf8(view)).value_or(invalid);
}

std::optional<int64_t> integerFromWord(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    int64_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(value) : std::nullopt;
}

std::string_view WordScanner::word() {
    const auto isBlank = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };
    const auto begin = std::ranges::find_if_not(m_text, isBlank);
    const auto end = std::find_if(begin, m_text.end(), isBlank);
    m_text = {end, m_text.end()};
    return {begin, end};
}

std::string_view WordScanner::line() {
    const auto begin = m_text.begin();
    const auto end = std::ranges::find_if(m_text, [](char letter) { return letter == '\n' || letter == '\r'; });
    m_text = {end == m_text.end() ? end : end + 1, m_text.end()};
    return {begin, end};
}

} // namespace burin
