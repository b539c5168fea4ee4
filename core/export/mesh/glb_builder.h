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
    /// Gives the index of an equal entry, if this has added one.
    int addOnce(const QString& list, const QJsonObject& entry);
    /// Extensions without which the file cannot be read.
    void require(const QStringList& extensions) { m_required << extensions; }
    int addView(QByteArrayView bytes, Use use = Use::Data);
    /// An accessor, with `min` and `max` if it is `bounded`.
    int addFloats(std::span<const float> values, int width, Use use, bool bounded = false);
    int addJoints(std::span<const uint16_t> joints);
    int addIndices(std::span<const uint32_t> indices, size_t vertexCount);

    /// `root` has further members for the top of the file. The extensions in use are listed by themselves.
    QByteArray finish(QJsonObject root) const;

private:
    template <class T>
    QJsonObject accessorOf(std::span<const T> values, int width, Use use);

    std::map<QString, QJsonArray> m_lists;
    std::map<std::pair<QString, QByteArray>, int> m_added;
    QStringList m_required;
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
