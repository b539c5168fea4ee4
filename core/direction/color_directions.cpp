#include "core/direction/color_directions.h"

#include "core/direction/axes.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

/// Eight bits a channel, sRGB-encoded, change a direction's length by up to this much.
constexpr float unitTolerance = 0.012F;
/// A direction this near to unit length serves as it is, so that its colour leaves Burin as it came.
constexpr float keptTolerance = 0.12F;

vec3 decodedDirection(vec4 color, ColorEncoding encoding) {
    vec3 value(color);
    if (encoding == ColorEncoding::SrgbEncoded) {
        value = glm::convertSRGBToLinear(value);
    } else if (encoding == ColorEncoding::SrgbDecoded) {
        value = glm::convertLinearToSRGB(value);
    }
    return value * 2.0F - 1.0F;
}

/// The number of vertices of unit length, or 0 if the colours are not directions. Blending and painting in other
/// programs shorten some directions, but neither makes them much longer.
double unitVertexCount(const Mesh& mesh, ColorEncoding encoding) {
    constexpr size_t enoughSamples = 20'000;
    const size_t stride = mesh.colors.size() / enoughSamples + 1;
    size_t samples = 0;
    size_t unit = 0;
    size_t tooLong = 0;
    for (size_t vertex = 0; vertex < mesh.colors.size(); vertex += stride) {
        const float length = glm::length(decodedDirection(mesh.colors[vertex], encoding));
        ++samples;
        unit += std::abs(length - 1) <= unitTolerance ? 1 : 0;
        tooLong += length > 1.25F ? 1 : 0;
    }
    return unit * 2 >= samples && tooLong * 10 <= samples ? double(unit * stride) : 0;
}

} // namespace

std::optional<ColorEncoding> detectColorEncoding(const std::vector<const Mesh*>& meshes) {
    std::optional<ColorEncoding> best;
    double bestCount = 0;
    for (const auto encoding : {ColorEncoding::Linear, ColorEncoding::SrgbEncoded, ColorEncoding::SrgbDecoded}) {
        double count = 0;
        for (const Mesh* mesh : meshes) {
            count += unitVertexCount(*mesh, encoding);
        }
        if (count > bestCount) {
            bestCount = count;
            best = encoding;
        }
    }
    return best;
}

bool colorsHoldDirections(const Mesh& mesh, ColorEncoding encoding) {
    return unitVertexCount(mesh, encoding) > 0;
}

std::vector<vec4> directionsFromColors(const Mesh& mesh, ColorEncoding encoding, Axes axes) {
    std::vector<vec4> directions;
    directions.reserve(mesh.colors.size());
    for (const vec4 color : mesh.colors) {
        const vec3 direction = fromAxes(decodedDirection(color, encoding), axes);
        const bool isUnit = std::abs(glm::length(direction) - 1) <= keptTolerance;
        directions.emplace_back(isUnit ? direction : normalizeOr(direction, {0, 1, 0}),
                                std::isfinite(color.a) ? std::clamp(color.a, 0.0F, 1.0F) : 1.0F);
    }
    return directions;
}

} // namespace burin
