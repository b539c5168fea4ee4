#pragma once

#include "core/lines/solver/sparse_matrix.h"
#include "core/mesh/adjacency.h"

namespace burin {

/// A triangle laid flat, with X along the gradient that it wants and lengths in periods.
struct PatchFace {
    std::array<vec2, 3> sides; ///< They sum to exactly zero.
    float area = 0;            ///< Negative where the layout runs clockwise.
    float wanted = 0;          ///< The length of the wanted gradient, at most 1.
    float doubt = 0;  ///< From 0 to 1: how little its direction says, near a pole or where it turns on the spot.
    float weight = 1; ///< Less in the band around a stroke, where lines are to bend.

    /// The gradient of the function that is 1 at `corner` and 0 at the other two, times twice the area.
    vec2 scaledHat(size_t corner) const {
        const vec2 opposite = sides[corner == 2 ? 0 : corner + 1];
        return {-opposite.y, opposite.x};
    }
    vec2 gradient(float riseToSecond, float riseToThird) const {
        return (scaledHat(1) * riseToSecond + scaledHat(2) * riseToThird) / (2 * area);
    }
};

/// How a side joins the side of another face.
struct PatchLink {
    uint32_t side = noIndex;
    bool flipped = false; ///< The coordinate changes sign across it.
    bool sameWay = false; ///< Both sides start at the same point: the two faces are wound differently.

    /// The other face's corners at the start and at the end of this side.
    uint32_t startCorner() const { return sameWay ? side : nextCorner(side); }
    uint32_t endCorner() const { return sameWay ? nextCorner(side) : side; }
};

/// The corners that links join, which share one unknown up to its sign.
struct Nodes {
    std::vector<uint32_t> ofCorner;
    std::vector<int8_t> signOfCorner;
    std::vector<bool> singular; ///< The sign changes on the way around the node.

    uint32_t count() const { return uint32_t(singular.size()); }
};

/// A piece of surface on which one coordinate is solved. Corners and sides are numbered as in a mesh.
struct Patch {
    std::vector<PatchFace> faces;
    std::vector<PatchLink> links; ///< One for each side.
    Nodes nodes;
    /// The last faces may be held: they keep these values, three for each, and the others have to meet them.
    std::vector<double> heldValues;
    /// For each face, whether the layout is turned against the gradient that was asked for.
    std::vector<bool> reversed;

    size_t freeFaces() const { return faces.size() - heldValues.size() / 3; }
    bool isManifold(uint32_t side) const { return links[side].side != noIndex && links[links[side].side].side == side; }
};

/// `wanted` lies in the plane whose unit normal is `normal`.
PatchFace layFlat(const std::array<vec3, 3>& corners, vec3 normal, vec3 wanted, float period);

/// Given faces and links, turns and mirrors the layouts so that most neighbours agree, and finds the nodes.
void finishPatch(Patch& patch);

/// Joins corners across the sides for which `signAcross` is 1 or −1, but not 0.
Nodes joinCorners(const Patch& patch, const std::vector<int8_t>& signAcross);

} // namespace burin
