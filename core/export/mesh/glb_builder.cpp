#include "core/export/mesh/glb_builder.h"

#include "core/base/error.h"
#include "core/base/version.h"

#include <QJsonDocument>
#include <QtEndian>

namespace burin {
namespace {

qsizetype paddingToWord(qsizetype size) {
    return (4 - size % 4) % 4;
}

QByteArray glbWord(qsizetype value) {
    QByteArray bytes(4, '\0');
    qToLittleEndian(quint32(value), bytes.data());
    return bytes;
}

void collectExtensions(const QJsonValue& value, QStringList& names) {
    for (const QJsonValue item : value.toArray()) {
        collectExtensions(item, names);
    }
    const QJsonObject object = value.toObject();
    names << object[u"extensions"].toObject().keys();
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.key() != u"extras" && member.key() != u"accessors" && member.key() != u"bufferViews") {
            collectExtensions(member.value(), names);
        }
    }
}

} // namespace

int GlbBuilder::add(const QString& list, const QJsonObject& entry) {
    m_lists[list].append(entry);
    return int(m_lists[list].size()) - 1;
}

int GlbBuilder::addOnce(const QString& list, const QJsonObject& entry) {
    const auto [known, isNew] = m_added.try_emplace({list, QJsonDocument(entry).toJson(QJsonDocument::Compact)});
    return known->second = isNew ? add(list, entry) : known->second;
}

int GlbBuilder::addView(QByteArrayView bytes, Use use) {
    QJsonObject view{{"buffer", 0}, {"byteOffset", m_binary.size()}, {"byteLength", bytes.size()}};
    if (use != Use::Data) {
        view["target"] = int(use);
    }
    m_binary.append(bytes).append(paddingToWord(bytes.size()), '\0');
    return add("bufferViews", view);
}

template <class T>
QJsonObject GlbBuilder::accessorOf(std::span<const T> values, int width, Use use) {
    constexpr int componentType = std::is_same_v<T, float> ? 5126 : sizeof(T) == 4 ? 5125 : 5123;
    QByteArray bytes(qsizetype(values.size_bytes()), Qt::Uninitialized);
    qToLittleEndian<T>(values.data(), qsizetype(values.size()), bytes.data());
    return {{"bufferView", addView(bytes, use)},
            {"componentType", componentType},
            {"count", qint64(values.size()) / width},
            {"type", width == 1    ? "SCALAR"
                     : width == 16 ? "MAT4"
                                   : "VEC" + QString::number(width)}};
}

int GlbBuilder::addFloats(std::span<const float> values, int width, Use use, bool bounded) {
    QJsonObject accessor = accessorOf(values, width, use);
    if (bounded) {
        QJsonArray lows;
        QJsonArray highs;
        for (size_t component = 0; component < size_t(width); ++component) {
            float low = values[component];
            float high = low;
            for (size_t index = component; index < values.size(); index += width) {
                low = std::min(low, values[index]);
                high = std::max(high, values[index]);
            }
            lows.append(double(low));
            highs.append(double(high));
        }
        accessor["min"] = lows;
        accessor["max"] = highs;
    }
    return add("accessors", accessor);
}

int GlbBuilder::addJoints(std::span<const uint16_t> joints) {
    return add("accessors", accessorOf(joints, 4, Use::Vertices));
}

int GlbBuilder::addIndices(std::span<const uint32_t> indices, size_t vertexCount) {
    if (vertexCount > std::numeric_limits<uint16_t>::max()) {
        return add("accessors", accessorOf(indices, 1, Use::Indices));
    }
    const std::vector<uint16_t> narrow(indices.begin(), indices.end());
    return add("accessors", accessorOf(std::span(narrow), 1, Use::Indices));
}

QByteArray GlbBuilder::finish(QJsonObject root) const {
    QJsonObject asset = root.value(u"asset").toObject();
    asset["version"] = "2.0";
    asset["generator"] = QString("Burin ") + version();
    root["asset"] = asset;
    root["scene"] = 0;
    root["buffers"] = QJsonArray{QJsonObject{{"byteLength", m_binary.size()}}};
    for (const auto& [name, entries] : m_lists) {
        root[name] = entries;
    }
    if (const QJsonArray lights = root.take(u"lights").toArray(); !lights.isEmpty()) {
        QJsonObject extensions = root.value(u"extensions").toObject();
        extensions["KHR_lights_punctual"] = QJsonObject{{"lights", lights}};
        root["extensions"] = extensions;
    }
    QStringList used;
    collectExtensions(root, used);
    for (auto [key, names] : {std::pair("extensionsUsed", used), {"extensionsRequired", m_required}}) {
        names.removeDuplicates();
        if (!names.isEmpty()) {
            root[key] = QJsonArray::fromStringList(names);
        }
    }
    QByteArray json = QJsonDocument(root).toJson(QJsonDocument::Compact);
    json.append(paddingToWord(json.size()), ' ');
    const qsizetype total = 28 + json.size() + m_binary.size();
    if (total > qsizetype(std::numeric_limits<uint32_t>::max())) {
        throw Error("the scene is past the 4 GiB that a GLB file can hold. Hide some objects, or decimate them.");
    }
    QByteArray file;
    file.reserve(total);
    file.append("glTF").append(glbWord(2)).append(glbWord(total));
    file.append(glbWord(json.size())).append("JSON").append(json);
    file.append(glbWord(m_binary.size())).append("BIN", 4).append(m_binary);
    return file;
}

} // namespace burin
