#pragma once

#include "core/base/progress.h"
#include "core/lines/forks.h"

#include <mutex>

namespace burin {

/// The connected pieces on which one coordinate is solved, each with neighbours close together in its list.
struct Pieces {
    std::vector<std::vector<uint32_t>> triangles;
    std::vector<uint32_t> places;
};

/// What the pieces of a mesh are solved into, from any number of threads.
struct Solution {
    std::vector<vec2> coordinates; ///< Three for each triangle.
    std::map<uint32_t, Overlaps> overlaps;
    std::mutex mutex;

    LineField lines(const Mesh& mesh, const IndexLists& cornersOfPoint, vec2 period) const;
};

std::vector<FaceWish> wishesOf(const LineSurface& surface, const std::vector<FaceAxes>& substitutes);

/// Of all triangles, or of those that `among` flags.
Pieces piecesOf(const LineSurface& surface, const std::vector<FaceWish>& wishes, LineSet set,
                const std::vector<bool>& among = {});

/// Solves one piece alone.
void solvePiece(const LineSurface& surface, const LineSpace& space, const std::vector<FaceWish>& allWishes,
                const Pieces& pieces, size_t index, LineSet set, Solution& solution, const Progress& progress);

} // namespace burin
