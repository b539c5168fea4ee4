#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// The dabs of a mesh sorted into cells, so that a place need ask only those near it. It is laid out for a texture, as
/// shaders/surface/line_weight.glsl reads it.
struct DabGrid {
    explicit DabGrid(const std::vector<LineDab>& dabs);

    /// The same as lineWeightAt().
    float weightAt(vec3 restPosition) const;

    vec3 corner{0}; ///< In mesh space, as is the side of a cell.
    float cell = 1;
    glm::ivec3 size{1};
    /// First, for each cell with X running fastest, the index of its first entry and how many it has. An entry is two
    /// texels, the newest dab first: centre and radius in cells from the corner, then the weight.
    std::vector<vec4> texels;
};

} // namespace burin
