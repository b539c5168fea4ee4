#pragma once

#include "core/import/fbx/fbx_nodes.h"

namespace burin {

/// Gives the nodes their cameras and lights, and turns those that have a target towards it.
void addFbxCamerasAndLights(const FbxDocument& document, const std::vector<FbxTake>& takes,
                            const std::vector<FbxNode>& nodes, ModelDraft& draft);

} // namespace burin
