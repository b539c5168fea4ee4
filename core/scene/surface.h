#pragma once

#include "core/base/math.h"
#include "core/scene/carried.h"

#include <array>

namespace burin {

enum class Wrap { Repeat, Clamp, Mirror };

/// How a picture lies on a mesh.
struct UvMapping {
    uint32_t uvSet = 0;
    glm::mat3x2 pictureFromUv{1};
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;

    /// The place in the picture, from 0 to 1.
    vec2 placeOf(vec2 uv) const;
    bool operator==(const UvMapping&) const = default;
};

/// A picture that varies one quality of a surface.
struct SurfaceMap {
    ImageRef image; ///< May be null.
    UvMapping mapping;
    uint32_t channel = 0;  ///< Where a single number is read: 0 is red, 3 alpha.
    bool inverted = false; ///< The picture holds one minus that number. Of a normal map: its green points down.

    explicit operator bool() const { return image != nullptr; }
    bool operator==(const SurfaceMap&) const = default;
};

/// Whether vertex colours tint a surface, and how they are encoded.
enum class VertexTint { None, Linear, Srgb };

/// What the model's own file says about the look of one mesh part. A material may take its tone from it.
struct Surface {
    QString name;
    vec4 baseColor{1};     ///< Linear RGB and alpha.
    ImageRef texture;      ///< sRGB; may be null.
    float alphaCutoff = 0; ///< It has a hole where the opacity map, or else the texture's alpha, is below this.
    /// For a part that was painted with a material: the part of the model that it was cut out of, and else -1.
    int cutFrom = -1;
    bool plainBorder = false; ///< No outline divides it from that part.
    UvMapping textureMapping;
    VertexTint tint = VertexTint::None;
    uint32_t tintSet = 0; ///< Which of the mesh's colour sets holds it.

    // A map multiplies its factor.
    float roughness = 1;
    float metalness = 0;
    vec3 emission{0};       ///< Linear RGB. Its map is sRGB.
    float reliefScale = 1;  ///< Multiplies the slopes of the normal or bump map.
    float occlusion = 1;    ///< How much of the occlusion map counts.
    float opacity = 1;      ///< Of the whole surface, where it is blended with what lies behind it.
    float transmission = 0; ///< The share of light that passes through it.
    SurfaceMap normalMap;   ///< In tangent space.
    SurfaceMap bumpMap;     ///< Heights. It counts only without a normal map.
    SurfaceMap occlusionMap;
    SurfaceMap roughnessMap;
    SurfaceMap metalnessMap;
    SurfaceMap emissionMap;
    SurfaceMap opacityMap;
    Carried carried; ///< The whole material, if it came from glTF.

    bool isInvisible() const { return opacity < 0.004F; }
    bool isGlass() const { return !isInvisible() && opacity * (1 - transmission) < 0.75F; }
    /// The picture that cuts holes, if any does.
    SurfaceMap holes() const;
    bool operator==(const Surface&) const = default;
};

struct SurfaceMapSlot {
    const char* name;
    SurfaceMap Surface::* map;
};

constexpr std::array<SurfaceMapSlot, 7> surfaceMapSlots{{{"normalMap", &Surface::normalMap},
                                                         {"bumpMap", &Surface::bumpMap},
                                                         {"occlusionMap", &Surface::occlusionMap},
                                                         {"roughnessMap", &Surface::roughnessMap},
                                                         {"metalnessMap", &Surface::metalnessMap},
                                                         {"emissionMap", &Surface::emissionMap},
                                                         {"opacityMap", &Surface::opacityMap}}};

/// A mesh is drawn with its first UV set and one other: this one. 0 if its surfaces read no other.
uint32_t secondUvSetOf(const std::vector<Surface>& surfaces);

} // namespace burin
