#pragma once

#include "core/import/draft/model_draft.h"
#include "core/import/fbx/fbx_document.h"

namespace burin {

struct FbxMesh {
    MeshDraft draft;
    std::vector<uint32_t> points; ///< For each vertex, the file's point. Skins and shapes count in these.
    size_t pointCount = 0;
    size_t badFaces = 0;
};

/// The names of its UV sets, in order.
std::vector<std::string_view> fbxUvSetNames(const FbxObject& geometry);

/// With one part for each of the surfaces that a face uses. There must be at least one.
FbxMesh readFbxGeometry(const FbxObject& geometry, const std::vector<Surface>& surfaces);

} // namespace burin
