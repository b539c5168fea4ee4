#include "core/import/polygons/ply_file.h"

#include "core/import/draft/faults.h"

#include <algorithm>

namespace burin {
namespace {

ScalarType plyType(std::string_view word) {
    constexpr std::array<std::string_view, 16> names{"char",  "uchar",  "short",   "ushort", "int",   "uint",
                                                     "float", "double", "int8",    "uint8",  "int16", "uint16",
                                                     "int32", "uint32", "float32", "float64"};
    const auto place = size_t(std::ranges::find(names, word) - names.begin());
    if (place == names.size()) {
        throw damagedModel("its header names an unknown type");
    }
    return ScalarType(place % 8);
}

} // namespace

int PlyElement::find(std::initializer_list<std::string_view> names) const {
    const auto found = std::ranges::find_if(
        properties, [&](const PlyProperty& property) { return std::ranges::contains(names, property.name); });
    return found == properties.end() ? -1 : int(found - properties.begin());
}

PlyFile::PlyFile(const QByteArray& bytes) : m_bytes(narrowText(bytes)), m_scanner(m_bytes) {
    if (nameFromBytes(m_scanner.word().substr(0, 4)).toLower() != "ply") {
        throw damagedModel("it does not start with \"ply\"");
    }
    const bool crlf = m_scanner.rest().starts_with("\r\n");
    for (std::string_view keyword; keyword != "end_header";) {
        if (m_scanner.atEnd()) {
            throw damagedModel("its header has no end");
        }
        WordScanner words(m_scanner.line());
        keyword = words.word();
        readHeaderLine(keyword, words);
    }
    // The first byte of binary data may equal a line feed, so only the header's own kind of line end is passed over.
    const std::string_view rest = m_scanner.rest();
    if (rest.starts_with('\n') && rest.data()[-1] == '\r' && (crlf || m_bytes.left(4) != "ply\r")) {
        m_scanner = WordScanner(rest.substr(1));
    }
    if (m_format != "ascii" && m_format != "binary_little_endian" && m_format != "binary_big_endian") {
        throw damagedModel("its header names no known format");
    }
    checkDeclaredSizes();
}

void PlyFile::readHeaderLine(std::string_view keyword, WordScanner& words) {
    if (keyword == "format") {
        m_format = words.word();
    } else if (keyword == "comment" && words.word() == "TextureFile") {
        m_textureFile = nameFromBytes(words.rest());
    } else if (keyword == "element") {
        const std::string name(words.word());
        const int64_t count = integerFromWord(words.word()).value_or(-1);
        if (count < 0) {
            throw damagedModel("its header has an invalid count");
        }
        m_elements.push_back({name, size_t(count)});
    } else if (keyword == "property" && !m_elements.empty()) {
        PlyProperty& property = m_elements.back().properties.emplace_back();
        std::string_view type = words.word();
        if (type == "list") {
            property.countType = plyType(words.word());
            type = words.word();
        }
        property.type = plyType(type);
        property.name = words.word();
    }
}

void PlyFile::checkDeclaredSizes() const {
    double leastBytes = 0;
    for (const PlyElement& element : m_elements) {
        requireTriangleLimit(element.name == "face" ? double(element.count) : 0);
        for (const PlyProperty& property : element.properties) {
            const size_t size = m_format == "ascii" ? 1 : scalarBytes(property.countType.value_or(property.type));
            leastBytes += double(element.count) * double(size);
        }
    }
    if (leastBytes > double(m_scanner.rest().size())) {
        throw damagedModel("its header declares more data than it holds");
    }
}

double PlyFile::readScalar(ScalarType type) {
    const std::string_view rest = m_scanner.rest();
    const size_t size = scalarBytes(type);
    if (m_format == "ascii") {
        if (const std::string_view word = m_scanner.word(); !word.empty()) {
            return numberFromWord(word);
        }
    } else if (size <= rest.size()) {
        m_scanner = WordScanner(rest.substr(size));
        std::array<char, 8> bytes{};
        rest.copy(bytes.data(), size);
        if (m_format == "binary_big_endian") {
            std::reverse(bytes.begin(), bytes.begin() + std::ptrdiff_t(size));
        }
        return scalarAt(bytes.data(), type);
    }
    throw damagedModel("it ends before the data that its header declares");
}

void PlyFile::readRecord(const PlyElement& element, std::vector<std::vector<double>>& record) {
    record.resize(element.properties.size());
    for (size_t index = 0; index < record.size(); ++index) {
        const PlyProperty& property = element.properties[index];
        const double count = property.countType ? readScalar(*property.countType) : 1;
        if (std::isnan(count) || count < 0 || (property.countType && count > double(m_scanner.rest().size()))) {
            throw damagedModel("a list has an impossible length");
        }
        record[index].clear();
        while (record[index].size() < size_t(count)) {
            record[index].push_back(readScalar(property.type));
        }
    }
}

} // namespace burin
