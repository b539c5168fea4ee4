#pragma once

#include "core/base/math.h"

#include <array>
#include <span>
#include <vector>

namespace burin {

/// Triangles as they are posed.
struct Occluder {
    std::span<const vec3> positions;
    std::span<const uvec3> triangles;
    dmat4 worldFromLocal{1};
    bool isSolid = false; ///< Only its outside can be seen.
    bool casts = true;
    bool takes = true;
    dvec4 section{0, 0, 0, 1}; ///< Only what lies on the positive side of this plane counts.
};

/// How much of the sky is shut out, in the air just above every surface. It lies in the world, so it depends neither on
/// the camera nor on the size of the triangles.
struct OcclusionVolume {
    /// A surface reads it this many cells along its normal.
    static constexpr float lift = 1.4F;

    glm::ivec3 size{1};
    dvec3 corner{0};
    double cell = 1;
    /// X runs fastest. Each holds its occlusion times its weight, and that weight, so that they can be interpolated.
    std::vector<std::array<uint8_t, 2>> cells{{0, 0}};
};

/// Covers `subject` and what lies near it, with about so many cells along its diagonal.
OcclusionVolume measureOcclusion(std::span<const Occluder> occluders, const Bounds& subject, int cellsAcross);

} // namespace burin
