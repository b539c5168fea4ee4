#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QIODevice;

namespace burin {

/// Throws an Error unless `path` is a readable file that is neither empty nor past the size limit.
void requireReadableFile(const QString& path);

QByteArray readFile(const QString& path);

/// Replaces `path` with all that `write` writes, or throws and leaves it as it was.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace burin
