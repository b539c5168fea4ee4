#include "core/files/material_file.h"

#include "core/base/file_io.h"
#include "core/files/records.h"

#include <QFileInfo>

namespace burin {
namespace {

template <class Io, class Entry>
void describeMaterial(Io& io, Entry& entry) {
    io.field("name", entry.name);
    io.field("description", entry.description);
    io.params("parameters", entry.material, ParamScope::Material);
}

} // namespace

QByteArray encodeMaterial(const LibraryMaterial& material) {
    return encodeSettings(materialFormat(), [&](RecordWriter& io) { describeMaterial(io, material); });
}

LibraryMaterial decodeMaterial(const QByteArray& bytes, const QString& path) {
    LibraryMaterial material;
    decodeSettings(bytes, path, materialFormat(), [&](RecordReader& io) { describeMaterial(io, material); });
    if (material.name.trimmed().isEmpty()) {
        material.name = QFileInfo(path).completeBaseName();
    }
    return material;
}

LibraryMaterial readMaterialFile(const QString& path) {
    return decodeMaterial(readFile(path), path);
}

void writeMaterialFile(const LibraryMaterial& material, const QString& path) {
    writeFile(path, encodeMaterial(material));
}

} // namespace burin
