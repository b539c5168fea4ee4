#include "core/base/limits.h"
#include "core/import/assimp/assimp_reader.h"
#include "core/import/assimp/fold_pivots.h"
#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/readers.h"

#include <QtEndian>

namespace burin {
namespace {

constexpr qsizetype fbxHeaderBytes = 27;

void requireRecentFbx(int64_t version) {
    if (version < 7100) {
        throw Error(QString("this is FBX version %1, which is too old to read. Export it again as FBX 2011 or newer, "
                            "or as glTF.")
                        .arg(version));
    }
}

/// Walks the records of a binary file, since Assimp allocates whatever an array declares.
class FbxRecordChecker {
public:
    FbxRecordChecker(QByteArrayView bytes, int64_t version) : m_bytes(bytes), m_wordBytes(version >= 7500 ? 8 : 4) {}

    void checkRecords(int depth) {
        if (depth > limits::jsonDepth) {
            throw damagedModel("its records are nested too deeply");
        }
        for (uint64_t end = number(m_wordBytes); end != 0; end = number(m_wordBytes)) {
            const uint64_t properties = number(m_wordBytes);
            skip(m_wordBytes);
            skip(number(1));
            for (uint64_t property = 0; property < properties; ++property) {
                checkProperty();
            }
            if (m_offset < end) {
                checkRecords(depth + 1);
            }
            if (m_offset > end) {
                throw damagedModel("a record is longer than it says");
            }
            skip(end - m_offset);
        }
    }

private:
    void skip(uint64_t count) {
        if (count > uint64_t(m_bytes.size()) - m_offset) {
            throw damagedModel("a record reaches past its end");
        }
        m_offset += count;
    }

    uint64_t number(size_t size) {
        skip(size);
        std::array<char, 8> padded{};
        std::copy_n(m_bytes.data() + m_offset - size, size, padded.data());
        return qFromLittleEndian<quint64>(padded.data());
    }

    void checkProperty() {
        constexpr uint64_t bestDeflateRatio = 1032;
        const auto type = char(number(1));
        const auto among = [&](std::string_view types) { return types.find(type) != std::string_view::npos; };
        const uint64_t size = among("DdLl") ? 8 : among("FfIi") ? 4 : among("Y") ? 2 : 1;
        if (among("dlfibc")) {
            const uint64_t unpacked = number(4) * size;
            skip(4);
            const uint64_t packed = number(4);
            if (unpacked > packed * bestDeflateRatio || unpacked > uint64_t(limits::fileBytes)) {
                throw damagedModel("an array declares more data than it holds");
            }
            skip(packed);
        } else {
            skip(among("SR") ? number(4) : size);
        }
    }

    QByteArrayView m_bytes;
    size_t m_wordBytes;
    uint64_t m_offset = fbxHeaderBytes;
};

void checkTextFbx(const QByteArray& text) {
    const QByteArrayView label = "FBXVersion:";
    const qsizetype found = text.indexOf(label);
    if (found < 0) {
        throw damagedModel("it has no FBX header");
    }
    const QByteArray version = text.mid(found + label.size(), 32);
    requireRecentFbx(integerFromWord(WordScanner(version).word()).value_or(0));
}

} // namespace

void readFbx(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    const bool binary = bytes.startsWith("Kaydara FBX Binary") && bytes.size() >= fbxHeaderBytes;
    const QByteArray content = binary ? bytes : narrowText(bytes) + '\n';
    if (binary) {
        const int64_t version = qFromLittleEndian<quint32>(bytes.constData() + fbxHeaderBytes - 4);
        requireRecentFbx(version);
        FbxRecordChecker(bytes, version).checkRecords(0);
    } else {
        checkTextFbx(content);
    }
    readWithAssimp(content, "fbx", draft, progress);
    foldPivots(draft, progress);
}

} // namespace burin
