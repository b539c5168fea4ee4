#pragma once

#include "core/base/progress.h"
#include "core/lines/line_space.h"
#include "core/mesh/adjacency.h"
#include "core/mesh/fields.h"

#include <optional>

namespace burin {

/// The triangles of a mesh whose lines are to be laid anew, while all others keep theirs to the last bit.
struct Relaying {
    const Mesh& mesh;
    const Adjacency& adjacency;
    LineSpace space; ///< Of the whole, where `mesh` is only a part of it.
    std::vector<bool> isFree;
    /// For each vertex of a free triangle, whether the lines there are to run on into those that stay.
    std::vector<bool> joins;
    /// For each of those, from 0 where the lines may bend as they must, to 1 where they have to follow the direction.
    std::vector<float> firmness;
};

/// Nothing if the lines cannot both run on where they are asked to and follow the directions, without a fork.
std::optional<LineField> relaidLines(const Relaying& job, const DirectionField& directions, const LineField& lines,
                                     const Progress& progress = {});

} // namespace burin
