#include "core/import/gltf/gltf_file.h"

#include "core/base/file_io.h"
#include "core/base/limits.h"
#include "core/import/draft/linked_files.h"
#include "core/import/draft/model_text.h"
#include "core/import/gltf/compression.h"

#include <QJsonDocument>
#include <QUrl>

namespace burin {
namespace {

struct GlbChunks {
    QByteArrayView json;
    QByteArrayView binary;
};

Error oldGltf() {
    return Error("this is not glTF 2.0, the version that Burin reads. Export the model as glTF 2.0.");
}

GlbChunks splitGlb(QByteArrayView bytes) {
    const auto word = [&](qsizetype offset) { return qsizetype(qFromLittleEndian<quint32>(bytes.data() + offset)); };
    if (bytes.size() < 20 || word(8) > bytes.size()) {
        throw damagedModel("it is shorter than its header says");
    }
    if (word(4) != 2) {
        throw oldGltf();
    }
    GlbChunks chunks;
    for (qsizetype offset = 12; offset + 8 <= word(8) && chunks.binary.isNull(); offset += 8 + word(offset)) {
        if (word(offset) > bytes.size() - offset - 8) {
            throw damagedModel("a chunk reaches past its end");
        }
        if (offset == 12 || bytes.sliced(offset + 4).startsWith("BIN")) {
            (offset == 12 ? chunks.json : chunks.binary) = bytes.sliced(offset + 8, word(offset));
        }
    }
    return chunks;
}

void requireShallowJson(const QByteArray& text) {
    int depth = 0;
    bool quoted = false;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const char letter = text[index];
        index += quoted && letter == '\\' ? 1 : 0;
        quoted = quoted != (letter == '"');
        depth += quoted ? 0 : int(letter == '{' || letter == '[') - int(letter == '}' || letter == ']');
        if (depth > limits::jsonDepth) {
            throw Error("its JSON is nested past the limit of 64 levels. Export it again without custom properties.");
        }
    }
}

QJsonObject parseGltfJson(QByteArray text) {
    while (text.endsWith('\0') || text.endsWith('\x1A')) {
        text.chop(1);
    }
    requireShallowJson(text);
    QJsonParseError error;
    const QByteArray utf8 = text.isValidUtf8() ? text : QString::fromLatin1(text).toUtf8();
    QJsonObject json = QJsonDocument::fromJson(utf8, &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw damagedModel("invalid JSON at byte " + QString::number(error.offset) + ": " + error.errorString());
    }
    if (!json.value("asset")["version"].toString().startsWith('2')) {
        throw oldGltf();
    }
    return json;
}

} // namespace

size_t gltfSize(const QJsonValue& value) {
    const double size = value.toDouble(0);
    if (size < 0) {
        throw damagedModel("a size is negative");
    }
    return size_t(std::min(size, 1e15));
}

QJsonObject gltfExtension(const QJsonObject& owner, const char* name) {
    return owner[u"extensions"][QLatin1String(name)].toObject();
}

QByteArray dataOfUri(const QString& uri) {
    const qsizetype comma = uri.indexOf(',');
    const QByteArray content = QByteArray::fromPercentEncoding(QStringView(uri).mid(comma + 1).toLatin1());
    return uri.left(comma).endsWith(";base64") ? QByteArray::fromBase64(content) : content;
}

GltfFile::GltfFile(QString path, const QByteArray& bytes) : m_path(std::move(path)), m_bytes(bytes) {
    if (bytes.startsWith("glTF")) {
        const GlbChunks chunks = splitGlb(m_bytes);
        m_binaryChunk = chunks.binary;
        m_json = parseGltfJson(chunks.json.toByteArray());
    } else {
        m_json = parseGltfJson(narrowText(bytes));
    }
}

QJsonObject GltfFile::entry(const char* name, const QJsonValue& index) const {
    const QJsonValue found = list(name).at(index.toInt(-1));
    if (!found.isObject()) {
        throw damagedModel(QString("it refers to an entry of \"%1\" that does not exist").arg(name));
    }
    return found.toObject();
}

QByteArray GltfFile::loadBuffer(const QJsonObject& buffer) const {
    if (gltfSize(buffer[u"byteLength"]) > size_t(limits::fileBytes)) {
        throw Error("it declares a buffer past the limit of 2 GiB. Split the model, or reduce it first.");
    }
    const QString uri = buffer[u"uri"].toString();
    if (uri.isEmpty()) {
        return QByteArray::fromRawData(m_binaryChunk.data(), m_binaryChunk.size());
    }
    if (uri.startsWith("data:")) {
        return dataOfUri(uri);
    }
    const QString name = QUrl::fromPercentEncoding(uri.toUtf8());
    QString path = findLinkedFile(m_path, name);
    path = path.isEmpty() ? findLinkedFile(m_path, uri) : path;
    if (path.isEmpty()) {
        throw Error("its data file \"" + name.left(200) +
                    "\" is missing or empty. Put that file beside the model, or export a single .glb.");
    }
    return readFile(path);
}

QByteArrayView GltfFile::bufferRange(const QJsonObject& range) {
    const int index = range[u"buffer"].toInt(-1);
    if (!m_buffers.contains(index)) {
        m_buffers[index] = loadBuffer(entry("buffers", index));
    }
    const QByteArrayView buffer = m_buffers[index];
    const size_t offset = gltfSize(range[u"byteOffset"]);
    const size_t length = gltfSize(range[u"byteLength"]);
    if (offset + length > size_t(buffer.size())) {
        throw damagedModel("a buffer is shorter than the model says");
    }
    return buffer.sliced(qsizetype(offset), qsizetype(length));
}

QByteArrayView GltfFile::view(const QJsonValue& index) {
    const QJsonObject bufferView = entry("bufferViews", index);
    QJsonObject packed = gltfExtension(bufferView, "EXT_meshopt_compression");
    packed = packed.isEmpty() ? gltfExtension(bufferView, "KHR_meshopt_compression") : packed;
    if (packed.isEmpty()) {
        return bufferRange(bufferView);
    }
    QByteArray& decoded = m_decodedViews[index.toInt()];
    if (decoded.isNull()) {
        decoded = decodeMeshopt(bufferRange(packed), packed);
    }
    return decoded;
}

} // namespace burin
