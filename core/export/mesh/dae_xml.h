#pragma once

#include "core/base/math.h"

#include <QXmlStreamWriter>

#include <functional>
#include <vector>

namespace burin {

/// The elements from which COLLADA is built.
class DaeXml {
public:
    using Attributes = std::vector<std::pair<QString, QString>>;

    explicit DaeXml(QByteArray& output);

    void element(const QString& name, const Attributes& attributes, const std::function<void()>& content = {});
    void text(const QString& name, const Attributes& attributes, const QString& content);
    /// `offset` and `set` are left out if they are negative.
    void input(const QString& semantic, const QString& sourceId, int offset = -1, int set = -1);
    /// A `<source>` with one float for each of the `params`, which are separated by spaces; "TRANSFORM" takes 16.
    void floatSource(const QString& id, const std::vector<float>& numbers, const QString& params);
    void nameSource(const QString& id, const QStringList& names, const QString& param);

private:
    void accessor(const QString& id, size_t numberCount, const QStringList& params, const QString& type);

    QXmlStreamWriter m_xml;
};

/// Row by row.
std::vector<double> daeMatrix(const dmat4& matrix);

/// Separated by spaces, with as many digits as their type needs.
template <class T>
QString daeNumbers(const std::vector<T>& numbers) {
    QByteArray text;
    for (const T number : numbers) {
        if constexpr (std::is_integral_v<T>) {
            text += QByteArray::number(number);
        } else {
            text += QByteArray::number(double(number), 'g', std::is_same_v<T, float> ? 9 : 15);
        }
        text += ' ';
    }
    return QString::fromLatin1(text.trimmed());
}

} // namespace burin
