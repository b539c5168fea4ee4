#pragma once

#include "core/params/line_kinds.h"
#include "core/scene/mesh_asset.h"

namespace burin {

struct LinePoint {
    SurfacePoint on;
    float weight = 1; ///< Multiplies the width of its kind.
};

/// A line that is fixed to a surface, so that it holds still and follows a skin.
struct SurfaceLine {
    std::vector<LinePoint> points; ///< A closed line ends with its first.
    bool isClosed = false;
    /// In diagonals of the mesh: about how far it keeps from more important lines. A pen that is broader leaves it out.
    float room = 1;
    float turn = 180; ///< Of an edge: by how many degrees the surface turns across it.
};

/// All lines of one kind on one mesh.
struct SurfaceLines {
    LineKind kind = LineKind::Fold;
    MeshRef mesh;
    std::vector<SurfaceLine> lines;
    std::vector<ImageRef> textures; ///< That the lines were found in.
};

using SurfaceLinesRef = std::shared_ptr<const SurfaceLines>;

/// The mesh on which an asset's lines lie. It has the asset's shape, skin and morphs, but none of the cuts of its
/// paint.
inline const MeshRef& linedMeshOf(const MeshAsset& asset) {
    return asset.uncut ? asset.uncut : asset.mesh;
}

} // namespace burin
