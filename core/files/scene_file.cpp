#include "core/files/scene_file.h"

#include "core/base/file_io.h"
#include "core/files/scene_codec.h"

#include <QFile>
#include <QFileInfo>

namespace burin {
namespace {

/// The bytes of the scene that a save is about to replace; none if there is no file, or only an empty one.
QByteArray replaceableScene(const QString& path, const Progress& progress) {
    const QFileInfo info(path);
    if (!info.isFile() || info.size() == 0) {
        return {};
    }
    QByteArray bytes = readFile(path);
    try {
        Warnings ignored;
        decodeScene(bytes, {}, progress, ignored);
    } catch (const Error& error) {
        throw Error(path, "Burin does not overwrite a file that it cannot open. Save under another name, or delete "
                          "the file first. Why it does not open: " +
                              error.message());
    }
    return bytes;
}

void keepPreviousVersion(const QString& path, const QByteArray& bytes) {
    writeFile(previousVersionPath(path), bytes);
    QFile::setPermissions(previousVersionPath(path), QFile::permissions(path));
}

} // namespace

Scene loadScene(const QString& path, const Progress& progress, Warnings& warnings) {
    try {
        return decodeScene(readFile(path), path, progress.part(0, 1, "Opening"), warnings);
    } catch (const Error& error) {
        if (!QFileInfo::exists(previousVersionPath(path))) {
            throw;
        }
        throw Error(QString("%1 The version before the last save is %2; to open it, copy it to a name that ends in "
                            ".burin.")
                        .arg(error.message(), previousVersionPath(path)));
    }
}

void saveScene(const Scene& scene, const QString& path, const Progress& progress) {
    const QByteArray previous = replaceableScene(path, progress.part(0, 0.25F, "Saving"));
    const QByteArray bytes = encodeScene(scene, SceneEncoding::File, path, progress.part(0.25F, 0.95F, "Saving"));
    writeFile(path, [&](QIODevice& device) {
        // Only once the new version is safely written may the old one displace the one before it.
        if (device.write(bytes) == bytes.size() && static_cast<QFileDevice&>(device).flush()) {
            progress.part(0, 1, "Saving").report(1);
            if (!previous.isEmpty()) {
                keepPreviousVersion(path, previous);
            }
        }
    });
}

QString previousVersionPath(const QString& path) {
    return path + ".bak";
}

} // namespace burin
