#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

inline constexpr const char* materialSuffix = "burinmat";

struct LibraryMaterial {
    QString name;
    QString description;
    Material material;
    bool builtIn = false; ///< Set by the library; no file holds it.
    bool operator==(const LibraryMaterial&) const = default;
};

LibraryMaterial readMaterialFile(const QString& path);
void writeMaterialFile(const LibraryMaterial& material, const QString& path);

QByteArray encodeMaterial(const LibraryMaterial& material);
/// `path` names the file in messages, names the material if the text does not, and locates pictures given by path.
LibraryMaterial decodeMaterial(const QByteArray& bytes, const QString& path);

} // namespace burin
