#pragma once

#include "core/import/gltf/gltf_surfaces.h"

namespace burin {

/// The triangles that a mesh declares, without reading any of them.
double declaredGltfTriangles(const GltfFile& file, const QJsonObject& mesh);

/// Reads meshes with their surfaces.
class GltfMeshReader {
public:
    GltfMeshReader(GltfFile& file, ModelDraft& draft) : m_file(file), m_draft(draft), m_surfaces(file, draft) {}

    MeshDraft read(const QJsonObject& mesh);

private:
    GltfFile& m_file;
    ModelDraft& m_draft;
    GltfSurfaceReader m_surfaces;
};

} // namespace burin
