#pragma once

#include "core/import/fbx/fbx_geometry.h"
#include "core/import/fbx/fbx_nodes.h"

namespace burin {

/// Gives the mesh its weights, and returns the skin, whose matrices start from the space of the geometry's model.
Skin readFbxSkin(const FbxObject& geometry, const std::map<const FbxObject*, Id>& nodes, FbxMesh& mesh);

/// Where the geometry's model stood when it was bound to its skin.
std::optional<dmat4> fbxBindPlace(const FbxObject& geometry);

/// A shape key. It may pass through several shapes on its way, each of which is a morph.
struct FbxShapeKey {
    const FbxObject* channel = nullptr;
    std::vector<double> percents; ///< At which each of its shapes shows in full.
};

/// Gives the mesh its morphs.
std::vector<FbxShapeKey> readFbxShapeKeys(const FbxObject& geometry, FbxMesh& mesh);

/// One for each morph.
std::vector<float> fbxMorphWeights(const std::vector<FbxShapeKey>& keys, const FbxTake& take, double seconds);
/// Without keys if the take leaves them alone.
Channel fbxMorphChannel(const std::vector<FbxShapeKey>& keys, const FbxTake& take, Id node);

} // namespace burin
