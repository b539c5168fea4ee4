#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

/// Throws an Error, which names no file, unless references resolve, nodes form a tree, arrays fit their meshes, numbers
/// are finite and the limits hold. Joints, channels and bone overrides may refer to nodes that are gone.
void checkScene(const Scene& scene);

/// Supplies what a checked scene may lack but other code counts on: a surface and a material for every part, baked
/// directions beside painted ones, finite directions and an id counter past every id.
void completeScene(Scene& scene, Warnings& warnings);

/// What is wrong, to follow the mesh's or view's name in a sentence; empty if nothing is.
QString meshFault(const Mesh& mesh);
QString viewFault(const View& view);

bool linesFit(const LineField& lines, const Mesh& mesh);
void requireWithinMeshLimits(size_t triangles, size_t vertices);

} // namespace burin
