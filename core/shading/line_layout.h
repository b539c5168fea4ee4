#pragma once

#include "core/scene/pose.h"

namespace burin {

/// Which coordinates a material draws its lines on.
struct LineLayout {
    enum class Kind { Solved, Classic, Ruled, Uv };
    Kind kind = Kind::Solved;
    vec3 axis{0}; ///< For Ruled: the normal of the slicing planes, in mesh space.
    bool operator==(const LineLayout&) const = default;
};

/// `restPose` is the scene's pose without a clip, so that ruled lines stay on an object that moves.
LineLayout layoutOf(const Scene& scene, const Pose& restPose, Id object, const Material& material);

/// Classic lines stand in for solved ones that are still missing.
LineField linesFor(const MeshAsset& asset, const LineLayout& layout);

/// The distance between lines in mesh diagonals, where the material fixes it to the object; else 0.
/// `period` is in diagonals too, and `shareOfScene` is the object's diagonal over the whole scene's.
double fixedSpacingOf(const Material& material, double period, double shareOfScene);

} // namespace burin
