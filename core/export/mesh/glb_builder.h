#pragma once

#include "core/base/math.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>
#include <span>
#include <vector>

namespace burin {

/// Collects the lists and the binary chunk of a GLB file. Each `add` returns the index of what it added.
class GlbBuilder {
public:
    enum class Use { Data = 0, Vertices = 34962, Indices = 34963 };

    int add(const QString& list, const QJsonObject& entry);
    int addView(QByteArrayView bytes, Use use = Use::Data);
    /// An accessor, with `min` and `max` if it is `bounded`.
    int addFloats(std::span<const float> values, int width, Use use, bool bounded = false);
    int addJoints(std::span<const uint16_t> joints);
    int addIndices(std::span<const uint32_t> indices, size_t vertexCount);

    QByteArray finish() const;

private:
    template <class T>
    QJsonObject accessorOf(std::span<const T> values, int width, Use use);

    std::map<QString, QJsonArray> m_lists;
    QByteArray m_binary;
};

template <class Vector>
QJsonArray jsonNumbers(const Vector& vector) {
    QJsonArray numbers;
    for (int index = 0; index < Vector::length(); ++index) {
        numbers.append(double(vector[index]));
    }
    return numbers;
}

} // namespace burin
