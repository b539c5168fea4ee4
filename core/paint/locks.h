#pragma once

#include "core/cutting/workpiece.h"

namespace burin {

/// Locks or unlocks the chosen faces. Returns whether that changes any.
bool setLocks(Workpiece& piece, bool locked);

/// The sides of locked triangles beyond which the surface is not locked.
std::vector<uint32_t> bordersOfLocks(const MeshAsset& asset, const Adjacency& adjacency);

} // namespace burin
