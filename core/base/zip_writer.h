#pragma once

#include <QByteArray>

class QIODevice;

namespace burin {

/// Writes a ZIP archive file by file: uncompressed, and all of one date, so that equal files give equal archives.
class ZipWriter {
public:
    explicit ZipWriter(QIODevice& device) : m_device(device) {}

    /// Throws an Error, which names no file, if the archive would pass the limit of a file's size.
    void add(const QByteArray& name, const QByteArray& content);
    void finish();

private:
    QIODevice& m_device;
    QByteArray m_directory;
    qint64 m_written = 0;
    quint16 m_count = 0;
};

} // namespace burin
