#pragma once

#include <QHash>
#include <QString>

namespace burin {

/// Hands out each name once, in constant time even where a file repeats one name by the thousand.
class NamePool {
public:
    /// `wanted`, or `fallback` if that is blank, with a number after it if it was taken before.
    QString take(const QString& wanted, const QString& fallback) {
        const QString stem = wanted.trimmed().isEmpty() ? fallback : wanted.trimmed();
        QString name = stem;
        while (m_lastNumbers.contains(name)) {
            name = stem + ' ' + QString::number(++m_lastNumbers[stem]);
        }
        m_lastNumbers.insert(name, 1);
        return name;
    }

private:
    QHash<QString, int> m_lastNumbers;
};

} // namespace burin
