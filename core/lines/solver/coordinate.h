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
    /// How much more it rises along a linked side than along the other face's.
    double excessRise(const Patch& patch, uint32_t side) const;
    /// Whether lines end on a linked side.
    bool forksAt(const Patch& patch, uint32_t side) const { return std::abs(excessRise(patch, side)) > 0.01 * quantum; }
};

/// A first coordinate with about these gradients. It settles the cuts and the forks.
Coordinate placeCuts(const Patch& patch, const std::vector<vec2>& gradients, double quantum);

/// The value at each corner, with the cuts moved to where they are short, and centred on zero.
std::vector<double> unwrap(const Patch& patch, const Coordinate& coordinate);

} // namespace burin
