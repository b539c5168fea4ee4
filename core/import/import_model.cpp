#include "core/import/import_model.h"

#include "core/base/file_io.h"
#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/readers.h"

#include <QFileInfo>

namespace burin {
namespace {

struct ModelFormat {
    const char* suffix;
    void (*read)(const QByteArray&, ModelDraft&, const Progress&);
};

constexpr std::array<ModelFormat, 7> modelFormats{{{"glb", readGltf},
                                                   {"gltf", readGltf},
                                                   {"fbx", readFbx},
                                                   {"dae", readDae},
                                                   {"obj", readObj},
                                                   {"ply", readPly},
                                                   {"stl", readStl}}};

/// Explains the files that people commonly take for a model.
void refuseLookalikes(const QByteArray& bytes, const QString& suffix) {
    const QByteArray start = narrowText(bytes.left(256)).trimmed();
    if (suffix == u"bak" && start.contains("burin-scene")) {
        throw Error("this is the backup of a scene. To open it, copy it to a name that ends in .burin.");
    }
    if (start.startsWith("BLENDER-v") || start.startsWith("BLENDER_v")) {
        throw Error(
            "this is one of Blender's own files. End its name in .blend, so that Burin has Blender convert it.");
    }
    if (start.toLower().startsWith("<!doctype html") || start.toLower().startsWith("<html")) {
        throw Error("this is a web page, not a model. Download the raw file instead of the page that shows it.");
    }
    if (start.startsWith("PK\x03\x04") || start.startsWith("\x1F\x8B\x08")) {
        throw Error("this is a compressed archive. Unpack it and open the model inside.");
    }
}

/// A signature outranks the suffix, since files get renamed.
const ModelFormat& formatOfModel(const QByteArray& bytes, QString suffix) {
    if (bytes.startsWith(QByteArrayView("glTF\x02\0\0\0", 8))) {
        suffix = "glb";
    } else if (bytes.startsWith("Kaydara FBX Binary")) {
        suffix = "fbx";
    } else if (bytes.startsWith("ply\n") || bytes.startsWith("ply\r")) {
        suffix = "ply";
    }
    for (const ModelFormat& format : modelFormats) {
        if (suffix == format.suffix) {
            return format;
        }
    }
    throw Error("Burin does not know this kind of file. Export the model as glTF, GLB, FBX, DAE, OBJ, PLY or STL.");
}

} // namespace

QStringList modelSuffixes() {
    QStringList suffixes;
    for (const ModelFormat& format : modelFormats) {
        suffixes << format.suffix;
    }
    return suffixes;
}

Scene importModel(const QString& path, const Progress& progress, Warnings& warnings) {
    try {
        const Progress reading = progress.part(0, 0.6F, "Reading the model");
        reading.report(0);
        QByteArray bytes = readFile(path);
        ModelDraft draft{.path = path};
        try {
            const QString suffix = QFileInfo(path).suffix().toLower();
            refuseLookalikes(bytes, suffix);
            formatOfModel(bytes, suffix).read(bytes, draft, reading);
            bytes.clear();
            Scene scene = finishModel(draft, progress.part(0.6F, 1, "Preparing the meshes"));
            draft.warnings.removeDuplicates();
            warnings << draft.warnings;
            return scene;
        } catch (const Error& error) {
            throw Error(path, error.message());
        }
    } catch (const std::bad_alloc&) {
        throw modelOutOfMemory(path);
    }
}

} // namespace burin
