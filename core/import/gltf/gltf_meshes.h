#pragma once

#include "core/import/draft/linked_files.h"
#include "core/import/draft/names.h"
#include "core/import/gltf/gltf_file.h"

namespace burin {

/// The triangles that a mesh declares, without reading any of them.
double declaredGltfTriangles(const GltfFile& file, const QJsonObject& mesh);

/// Reads meshes, and the materials and pictures that they use.
class GltfMeshReader {
public:
    GltfMeshReader(GltfFile& file, ModelDraft& draft) : m_file(file), m_draft(draft), m_textures(draft) {}

    MeshDraft read(const QJsonObject& mesh);

private:
    Surface surfaceOf(const QJsonObject& primitive, Mesh& piece);
    ImageRef imageOf(const QJsonObject& texture);

    GltfFile& m_file;
    ModelDraft& m_draft;
    TextureFinder m_textures;
    NamePool m_namePool;
    std::map<int, QString> m_materialNames;
    std::map<int, ImageRef> m_images;
};

/// Fills `vector` from a JSON array, as far as that holds numbers.
template <class Vector>
Vector gltfVector(const QJsonValue& array, Vector vector) {
    for (int index = 0; index < Vector::length(); ++index) {
        vector[index] = typename Vector::value_type(array[index].toDouble(vector[index]));
    }
    return vector;
}

} // namespace burin
