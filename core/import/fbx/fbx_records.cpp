#include "core/import/fbx/fbx_records.h"

#include "core/base/limits.h"
#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"

#include <QtEndian>

#include <zlib.h>

#include <algorithm>
#include <cmath>

namespace burin {
namespace {

constexpr size_t fbxHeaderBytes = 27;

void requireRecentFbx(int64_t version) {
    if (version < 7100) {
        throw Error(QString("this is FBX version %1, which is too old to read. Export it again as FBX 2011 or newer, "
                            "or as glTF.")
                        .arg(version));
    }
}

void requireRecordDepth(int depth) {
    if (depth > limits::jsonDepth) {
        throw damagedModel("its records are nested too deeply");
    }
}

size_t fbxScalarBytes(char type) {
    const auto among = [&](std::string_view types) { return types.find(type) != std::string_view::npos; };
    return among("DdLl") ? 8 : among("FfIi") ? 4 : among("Y") ? 2 : 1;
}

int64_t wholePartOf(double number) {
    return std::abs(number) < 9e18 ? int64_t(number) : 0;
}

FbxValue fbxScalarAt(const char* bytes, char type) {
    const size_t size = fbxScalarBytes(type);
    if (type == 'D' || type == 'd' || type == 'F' || type == 'f') {
        const double number = size == 8 ? qFromLittleEndian<double>(bytes) : qFromLittleEndian<float>(bytes);
        return {.number = number, .integer = wholePartOf(number)};
    }
    const int64_t integer = size == 8   ? qFromLittleEndian<qint64>(bytes)
                            : size == 4 ? qFromLittleEndian<qint32>(bytes)
                            : size == 2 ? qFromLittleEndian<qint16>(bytes)
                                        : qFromLittleEndian<quint8>(bytes);
    return {.number = double(integer), .integer = integer};
}

FbxValue fbxScalarOfWord(std::string_view word) {
    if (const std::optional<int64_t> integer = integerFromWord(word)) {
        return {.number = double(*integer), .integer = *integer};
    }
    const double number = numberFromWord(word);
    return {.number = number, .integer = wholePartOf(number), .bytes = word};
}

class BinaryFbxParser {
public:
    explicit BinaryFbxParser(std::string_view bytes) : m_bytes(bytes), m_offset(fbxHeaderBytes - 4) {
        const auto version = int64_t(number(4));
        requireRecentFbx(version);
        m_wordBytes = version >= 7500 ? 8 : 4;
    }

    void readChildren(FbxRecord& parent, uint64_t parentEnd, int depth) {
        requireRecordDepth(depth);
        while (depth == 0 || m_offset < parentEnd) {
            const uint64_t end = number(m_wordBytes);
            if (end == 0) {
                return;
            }
            FbxRecord& record = parent.children.emplace_back();
            const uint64_t values = number(m_wordBytes);
            take(m_wordBytes);
            record.name = take(number(1));
            for (uint64_t index = 0; index < values; ++index) {
                record.values.push_back(readValue());
            }
            readChildren(record, end, depth + 1);
            if (m_offset > end) {
                throw damagedModel("a record is longer than it says");
            }
            take(end - m_offset);
        }
    }

private:
    std::string_view take(uint64_t count) {
        if (count > m_bytes.size() - m_offset) {
            throw damagedModel("a record reaches past its end");
        }
        return m_bytes.substr(std::exchange(m_offset, m_offset + count), count);
    }

    uint64_t number(size_t size) {
        std::array<char, 8> padded{};
        std::ranges::copy(take(size), padded.data());
        return qFromLittleEndian<quint64>(padded.data());
    }

    FbxValue readValue() {
        constexpr uint64_t bestDeflateRatio = 1032;
        const auto type = char(number(1));
        if (type == 'S' || type == 'R') {
            return {.kind = FbxValue::Kind::Text, .bytes = take(number(4))};
        }
        if (std::string_view("dlfibc").find(type) == std::string_view::npos) {
            return fbxScalarAt(&take(fbxScalarBytes(type)).front(), type);
        }
        const uint64_t count = number(4);
        const bool packed = number(4) != 0;
        const uint64_t stored = number(4);
        const uint64_t unpacked = count * fbxScalarBytes(type);
        if (unpacked > stored * (packed ? bestDeflateRatio : 1) || unpacked > uint64_t(limits::fileBytes)) {
            throw damagedModel("an array declares more data than it holds");
        }
        return {.kind = packed ? FbxValue::Kind::PackedArray : FbxValue::Kind::Array,
                .elementType = type,
                .count = uint32_t(count),
                .bytes = take(stored)};
    }

    std::string_view m_bytes;
    size_t m_offset;
    size_t m_wordBytes = 4;
};

class TextFbxParser {
public:
    explicit TextFbxParser(std::string_view text) : m_text(text) {}

    void readChildren(FbxRecord& parent, int depth) {
        requireRecordDepth(depth);
        for (skipBlanks(); !m_text.empty(); skipBlanks()) {
            if (skip('}')) {
                return;
            }
            const std::string_view word = takeUntil(":{}\", \t\r\n");
            if (skip(':')) {
                parent.children.push_back({word});
            } else if (parent.children.empty()) {
                throw damagedModel("a value stands outside of any record");
            } else if (word.starts_with('*')) {
                parent.children.back().values.push_back(readArray());
            } else if (!word.empty()) {
                parent.children.back().values.push_back(fbxScalarOfWord(word));
            } else if (skip('"')) {
                parent.children.back().values.push_back({.kind = FbxValue::Kind::Text, .bytes = takeThrough('"')});
            } else if (skip('{')) {
                readChildren(parent.children.back(), depth + 1);
            }
        }
        if (depth > 0) {
            throw damagedModel("it ends in the middle of a record");
        }
    }

private:
    bool skip(char letter) {
        const bool found = m_text.starts_with(letter);
        m_text.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeUntil(std::string_view stops) {
        const std::string_view taken = m_text.substr(0, m_text.find_first_of(stops));
        m_text.remove_prefix(taken.size());
        return taken;
    }

    std::string_view takeThrough(char end) {
        const std::string_view taken = m_text.substr(0, m_text.find(end));
        m_text.remove_prefix(taken.size());
        if (!skip(end)) {
            throw damagedModel("it ends in the middle of a record");
        }
        return taken;
    }

    void skipBlanks() {
        while (!m_text.empty() && (uchar(m_text[0]) <= ' ' || m_text[0] == ',' || m_text[0] == ';')) {
            if (skip(';')) {
                takeUntil("\r\n");
            } else {
                m_text.remove_prefix(1);
            }
        }
    }

    FbxValue readArray() {
        takeThrough('{');
        const std::string_view body = takeThrough('}');
        return {.kind = FbxValue::Kind::TextArray, .bytes = body.substr(body.find(':') + 1)};
    }

    std::string_view m_text;
};

} // namespace

const FbxRecord& FbxRecord::operator[](std::string_view child) const {
    static const FbxRecord none;
    const auto found = std::ranges::find(children, child, &FbxRecord::name);
    return found != children.end() ? *found : none;
}

const FbxValue& FbxRecord::value(size_t index) const {
    static const FbxValue none;
    return index < values.size() ? values[index] : none;
}

template <class T>
std::vector<T> FbxRecord::array() const {
    std::vector<T> numbers;
    const auto add = [&](const FbxValue& scalar) {
        numbers.push_back(std::is_integral_v<T> ? T(scalar.integer) : T(scalar.number));
    };
    const FbxValue& stored = value();
    if (stored.kind == FbxValue::Kind::TextArray) {
        const auto isGap = [](char letter) { return uchar(letter) <= ' ' || letter == ','; };
        const auto end = stored.bytes.end();
        for (auto at = std::find_if_not(stored.bytes.begin(), end, isGap); at != end;) {
            const auto wordEnd = std::find_if(at, end, isGap);
            add(fbxScalarOfWord({at, wordEnd}));
            at = std::find_if_not(wordEnd, end, isGap);
        }
        return numbers;
    }
    if (stored.elementType == 0) {
        std::ranges::for_each(values, add);
        return numbers;
    }
    const size_t size = fbxScalarBytes(stored.elementType);
    std::vector<char> unpacked(stored.kind == FbxValue::Kind::PackedArray ? stored.count * size : 0);
    auto length = uLongf(unpacked.size());
    if (!unpacked.empty() &&
        (uncompress(reinterpret_cast<Bytef*>(unpacked.data()), &length,
                    reinterpret_cast<const Bytef*>(stored.bytes.data()), uLong(stored.bytes.size())) != Z_OK ||
         length != unpacked.size())) {
        throw damagedModel("an array cannot be unpacked");
    }
    numbers.reserve(stored.count);
    for (size_t index = 0; index < stored.count; ++index) {
        add(fbxScalarAt((unpacked.empty() ? stored.bytes.data() : unpacked.data()) + index * size, stored.elementType));
    }
    return numbers;
}

template std::vector<double> FbxRecord::array() const;
template std::vector<int64_t> FbxRecord::array() const;

bool isBinaryFbx(const QByteArray& bytes) {
    return bytes.startsWith("Kaydara FBX Binary") && size_t(bytes.size()) >= fbxHeaderBytes;
}

FbxRecord parseFbx(const QByteArray& bytes) {
    const std::string_view content(bytes.constData(), size_t(bytes.size()));
    FbxRecord root;
    if (isBinaryFbx(bytes)) {
        BinaryFbxParser(content).readChildren(root, 0, 0);
        return root;
    }
    const std::string_view label = "FBXVersion:";
    const size_t found = content.find(label);
    if (found == std::string_view::npos) {
        throw damagedModel("it has no FBX header");
    }
    requireRecentFbx(integerFromWord(WordScanner(content.substr(found + label.size(), 32)).word()).value_or(0));
    TextFbxParser(content).readChildren(root, 0);
    return root;
}

} // namespace burin
