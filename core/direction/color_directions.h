#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// What an exporter did to the numbers, taking them for colours.
enum class ColorEncoding { Linear, SrgbEncoded, SrgbDecoded };

/// The encoding under which the colours of one model's meshes have unit length. Empty if they are ordinary colours.
std::optional<ColorEncoding> detectColorEncoding(const std::vector<const Mesh*>& meshes);

/// Whether the colours, read in this encoding, are directions and not paint.
bool colorsHoldDirections(const Mesh& mesh, ColorEncoding encoding);

/// For each vertex the direction, and alpha as the mask. Numbers that have unit length already are kept as they are.
std::vector<vec4> directionsFromColors(const Mesh& mesh, ColorEncoding encoding, Axes axes);

} // namespace burin
