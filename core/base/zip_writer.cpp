#include "core/base/zip_writer.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <QDataStream>
#include <QIODevice>

#include <zlib.h>

namespace burin {
namespace {

constexpr quint16 noZipField = 0;

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

} // namespace

void ZipWriter::add(const QByteArray& name, const QByteArray& content) {
    constexpr quint16 version = 10;
    constexpr quint16 firstOfJanuary1980 = 0x21;
    constexpr quint16 none = noZipField;
    if (m_written + content.size() > qint64(limits::fileBytes)) {
        throw Error("the file would pass the limit of 2 GiB. Choose a smaller size.");
    }
    const auto size = quint32(content.size());
    const auto checksum = quint32(crc32(0, reinterpret_cast<const Bytef*>(content.constData()), size));
    const QByteArray facts =
        littleEndian(version, none, none, none, firstOfJanuary1980, checksum, size, size, quint16(name.size()), none);
    m_directory += "PK\1\2" + littleEndian(version) + facts +
                   littleEndian(none, none, none, quint32(0), quint32(m_written)) + name;
    const QByteArray header = "PK\3\4" + facts + name;
    m_device.write(header);
    m_device.write(content);
    m_written += header.size() + content.size();
    ++m_count;
}

void ZipWriter::finish() {
    m_device.write(m_directory + "PK\5\6" +
                   littleEndian(noZipField, noZipField, m_count, m_count, quint32(m_directory.size()),
                                quint32(m_written), noZipField));
}

} // namespace burin
