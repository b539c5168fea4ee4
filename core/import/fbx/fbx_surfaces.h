#pragma once

#include "core/import/draft/linked_files.h"
#include "core/import/draft/names.h"
#include "core/import/fbx/fbx_document.h"

namespace burin {

/// Reads FBX's own materials, and the physical ones of Maya, 3ds Max and Blender.
class FbxSurfaceReader {
public:
    FbxSurfaceReader(const FbxDocument& document, ModelDraft& draft);

    /// Textures name their UV set, so it depends on the sets of the mesh.
    const Surface& surfaceOf(const FbxObject& material, const std::vector<std::string_view>& uvSets);

private:
    void readFactors(const FbxObject& material, Surface& surface) const;
    ImageRef imageOf(const FbxObject& texture);

    const FbxDocument& m_document;
    TextureFinder m_textures;
    NamePool m_namePool;
    std::map<const FbxObject*, QString> m_names;
    std::map<std::pair<const FbxObject*, std::vector<std::string_view>>, Surface> m_surfaces;
    std::map<QString, const FbxRecord*> m_contents; ///< By file name, since only one of several users holds it.
    std::map<QString, ImageRef> m_embedded;
};

} // namespace burin
