#pragma once

#include "core/import/draft/faults.h"
#include "core/import/draft/scalars.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>
#include <vector>

namespace burin {

/// The JSON and the binary data of a glTF or GLB file. Every index and range is checked as it is used.
class GltfFile {
public:
    GltfFile(QString path, const QByteArray& bytes);

    const QJsonObject& json() const { return m_json; }
    QJsonArray list(const char* name) const { return m_json[QLatin1String(name)].toArray(); }
    /// The entry that `index` names in a top-level list.
    QJsonObject entry(const char* name, const QJsonValue& index) const;

    /// The bytes of a buffer view, decompressed. They live as long as this file.
    QByteArrayView view(const QJsonValue& index);

    /// `width` numbers for each element of an accessor; those that it lacks are `fill`. Empty for an undefined index.
    std::vector<float> floats(const QJsonValue& index, size_t width, float fill = 0);
    std::vector<uint32_t> indices(const QJsonValue& index);

private:
    template <class T>
    std::vector<T> readAccessor(const QJsonValue& index, size_t width, T fill);
    QByteArrayView bufferRange(const QJsonObject& range);
    QByteArray loadBuffer(const QJsonObject& buffer) const;

    QString m_path;
    QByteArray m_bytes;
    QByteArrayView m_binaryChunk;
    QJsonObject m_json;
    std::map<int, QByteArray> m_buffers;
    std::map<int, QByteArray> m_decodedViews;
};

/// A count, offset or length; 0 if it is absent.
size_t gltfSize(const QJsonValue& value);
/// An accessor's count, if a model within the limits can have as many.
size_t gltfElementCount(const QJsonObject& accessor);
ScalarType gltfScalarType(const QJsonValue& componentType);
QJsonObject gltfExtension(const QJsonObject& owner, const char* name);
/// The content of a `data:` URI.
QByteArray dataOfUri(const QString& uri);

/// Fills `vector` from a JSON array, as far as that holds numbers.
template <class Vector>
Vector gltfVector(const QJsonValue& array, Vector vector) {
    for (int index = 0; index < Vector::length(); ++index) {
        vector[index] = typename Vector::value_type(array[index].toDouble(vector[index]));
    }
    return vector;
}

} // namespace burin
