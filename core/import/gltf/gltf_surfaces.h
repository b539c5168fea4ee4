#pragma once

#include "core/import/draft/linked_files.h"
#include "core/import/draft/names.h"
#include "core/import/gltf/gltf_file.h"

namespace burin {

/// Reads materials, and the pictures that they use.
class GltfSurfaceReader {
public:
    GltfSurfaceReader(GltfFile& file, ModelDraft& draft) : m_file(file), m_textures(draft) {}

    /// `afterLines` says that UV set 1 holds Burin's lines, so that the later sets count one less.
    const Surface& surfaceOf(int material, bool afterLines);

private:
    Carried carriedMaterial(const QJsonObject& material, bool afterLines);
    ImageRef imageAt(int index);
    SurfaceMap mapOf(const QJsonValue& use, const Carried& carried, uint32_t channel = 0);

    GltfFile& m_file;
    TextureFinder m_textures;
    NamePool m_namePool;
    std::map<int, QString> m_names;
    std::map<std::pair<int, bool>, Surface> m_surfaces;
    std::map<int, ImageRef> m_images;
};

} // namespace burin
