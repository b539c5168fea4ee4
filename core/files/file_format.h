#pragma once

#include "core/files/blobs.h"
#include "core/image/image.h"

#include <functional>
#include <map>

/// What the scene, material and preset files share: the header, the blobs and the way that faults are told.
namespace burin {

struct FileFormat {
    QString noun;
    /// Entry `i` rewrites a file of version `i + 1` as one of the next. Adding one raises the version that is written.
    std::vector<void (*)(Json& root)> migrations;

    QString name() const { return "burin-" + noun; }
    int version() const { return int(migrations.size()) + 1; }
};

const FileFormat& sceneFormat();
const FileFormat& materialFormat();
const FileFormat& presetFormat();

/// The state of writing one file.
struct FileOutput {
    QString path; ///< Other files are named relative to it. If it is empty, they are named as they are.
    BlobWriter blobs;
    std::map<const Image*, QString> imageBlobs;
};

/// The state of reading one file.
struct FileInput {
    QString path; ///< As in FileOutput.
    BlobReader blobs;
    std::map<std::pair<QString, QByteArray>, ImageRef> images; ///< By name and blob.
    bool mayNamePictures = false;                              ///< Whether a picture may be given by its path.
};

/// An object that holds `format` and `version`.
Json fileHeader(const FileFormat& format);

/// Parses a file, checks its header and brings it up to the current version. Its Errors name no file.
Json parseFile(const QByteArray& bytes, const FileFormat& format);

/// Runs `work`, and turns its Errors and a lack of memory into Errors that name `path`.
void namingFile(const QString& path, const std::function<void()>& work);

/// Whether merely looking for the file would make Windows ask another machine.
bool isNetworkPath(const QString& path);

} // namespace burin
