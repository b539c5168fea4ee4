#pragma once

#include "core/import/draft/model_draft.h"
#include "core/import/fbx/fbx_take.h"

namespace burin {

/// A model of the file, and the nodes that stand for it.
struct FbxNode {
    const FbxObject* model = nullptr;
    Id node = noId;
    Id content = noId; ///< Holds its mesh, camera or light: the node itself, or a child that is placed differently.
};

/// From the space of a model's geometry to its own. Its children do not inherit this.
dmat4 fbxGeometricTransform(const FbxObject& model);

/// Adds a node for each model below `root`, parents first. The draft must have one clip for each take, which gets
/// their moves. Pivots, offsets and the ways of inheriting scale all become plain transforms.
std::vector<FbxNode> addFbxNodes(const FbxDocument& document, const std::vector<FbxTake>& takes, Id root,
                                 ModelDraft& draft, const Progress& progress);

} // namespace burin
