#include "core/export/blender/addon.h"

#include "core/base/file_io.h"

#include <QDataStream>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <zlib.h>

#include <map>

namespace burin {
namespace {

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

/// Uncompressed, and all of one date, so that equal files give equal archives.
QByteArray zipOf(const std::map<QByteArray, QByteArray>& files) {
    constexpr quint16 version = 10;
    constexpr quint16 firstOfJanuary1980 = 0x21;
    constexpr quint16 none = 0;
    QByteArray entries;
    QByteArray directory;
    for (const auto& [name, content] : files) {
        const auto size = quint32(content.size());
        const auto checksum = quint32(crc32(0, reinterpret_cast<const Bytef*>(content.constData()), size));
        const QByteArray facts = littleEndian(version, none, none, none, firstOfJanuary1980, checksum, size, size,
                                              quint16(name.size()), none);
        directory += "PK\1\2" + littleEndian(version) + facts +
                     littleEndian(none, none, none, quint32(0), quint32(entries.size())) + name;
        entries += "PK\3\4" + facts + name + content;
    }
    const auto count = quint16(files.size());
    return entries + directory + "PK\5\6" +
           littleEndian(none, none, count, count, quint32(directory.size()), quint32(entries.size()), none);
}

} // namespace

QByteArray encodeBlenderAddon(const QString& program, const QStringList& presets) {
    const QDir sources(":/resources/blender/addon");
    const QJsonObject settings{{"program", program}, {"presets", QJsonArray::fromStringList(presets)}};
    std::map<QByteArray, QByteArray> files{{"burin/settings.json", QJsonDocument(settings).toJson()}};
    for (const QString& name : sources.entryList(QDir::Files)) {
        files["burin/" + name.toUtf8()] = readFile(sources.filePath(name));
    }
    return zipOf(files);
}

} // namespace burin
