#include "core/paint/locks.h"

namespace burin {

bool setLocks(Workpiece& piece, bool locked) {
    for (Workpiece::Face& face : piece.faces) {
        face.chosen = face.chosen && isLockedTriangle(piece.source(), face.origin) != locked;
    }
    piece.separate();
    piece.forVertices(&Workpiece::Face::chosen, [&](const Workpiece::Face&, uint32_t vertex) {
        piece.vertices[vertex].now.paint.locked = locked ? 1 : 0;
    });
    return std::ranges::any_of(piece.faces, &Workpiece::Face::chosen);
}

std::vector<uint32_t> bordersOfLocks(const MeshAsset& asset, const Adjacency& adjacency) {
    std::vector<uint32_t> sides;
    for (uint32_t side = 0; side < adjacency.nextSide.size() && !asset.paint.empty(); ++side) {
        const uint32_t other = adjacency.nextSide[side];
        if (isLockedTriangle(asset, side / 3) && (other == side || !isLockedTriangle(asset, other / 3))) {
            sides.push_back(side);
        }
    }
    return sides;
}

} // namespace burin
