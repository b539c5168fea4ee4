#pragma once

#include "core/lines/solver/patch.h"

namespace burin {

/// A coordinate on a patch, in periods. A corner's value is that of its node, signed, plus a whole number of quanta.
struct Coordinate {
    std::vector<double> ofNode;
    std::vector<bool> isFixed; ///< For each node: held, or a singularity, which has to lie on a line or midway.
    std::vector<int32_t> quantaOfCorner;
    double quantum = 1;

    double at(const Patch& patch, size_t corner) const {
        return patch.nodes.signOfCorner[corner] * ofNode[patch.nodes.ofCorner[corner]] +
               quantaOfCorner[corner] * quantum;
    }
    vec2 gradient(const Patch& patch, size_t face) const {
        const double first = at(patch, face * 3);
        return patch.faces[face].gradient(float(at(patch, face * 3 + 1) - first),
                                          float(at(patch, face * 3 + 2) - first));
    }
    /// Whether the jump across a linked side differs between its two ends, so that lines end on it.
    bool forksAt(const Patch& patch, uint32_t side) const;
};

/// A first coordinate with about these gradients. It settles the cuts and the forks.
Coordinate placeCuts(const Patch& patch, const std::vector<vec2>& gradients, double quantum);

/// The value at each corner, with the cuts moved to where they are short, and centred on zero.
std::vector<double> unwrap(const Patch& patch, const Coordinate& coordinate);

} // namespace burin
