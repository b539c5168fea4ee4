#include "core/export/blender/addon.h"

#include "core/base/file_io.h"
#include "core/base/zip_writer.h"

#include <QBuffer>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

namespace burin {

QByteArray encodeBlenderAddon(const QString& program, const QStringList& presets) {
    const QDir sources(":/resources/blender/addon");
    const QJsonObject settings{{"program", program}, {"presets", QJsonArray::fromStringList(presets)}};
    std::map<QByteArray, QByteArray> files{{"burin/settings.json", QJsonDocument(settings).toJson()}};
    for (const QString& name : sources.entryList(QDir::Files)) {
        files["burin/" + name.toUtf8()] = readFile(sources.filePath(name));
    }
    QBuffer archive;
    archive.open(QIODevice::WriteOnly);
    ZipWriter zip(archive);
    for (const auto& [name, content] : files) {
        zip.add(name, content);
    }
    zip.finish();
    return archive.data();
}

} // namespace burin
