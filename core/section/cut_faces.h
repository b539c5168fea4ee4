#pragma once

#include "core/scene/id.h"
#include "core/section/cut_loops.h"

#include <map>

namespace burin {

/// What the section plane lays bare of one solid.
struct CutFace {
    CutLoop border;
    std::vector<CutLoop> holes;

    bool contains(dvec2 point) const;
};

/// Whether the middle of a smaller object lies within this one's box. All boxes are in the world.
bool holdsOthers(Id object, const std::map<Id, Bounds>& boxes);

/// Largest first. A solid within another has a face of its own, which overlaps the other's. A surface that faces
/// inwards round other things is a room, and has none; round nothing, it is a solid that is wound inside out.
std::vector<CutFace> cutFacesOf(const CutBody& body, const dvec4& plane);

/// Adds the face's triangles, which face +Z, as one part. `origin` is taken off their corners.
void appendCutFace(Mesh& mesh, const CutFace& face, dvec2 origin);

/// For each face, one of `kinds` hatches, so that as far as possible no two that may touch have the same.
std::vector<int> hatchKindsOf(const std::vector<CutFace>& faces, int kinds);

} // namespace burin
