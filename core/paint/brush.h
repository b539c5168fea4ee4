#pragma once

#include "core/paint/part_materials.h"

#include <array>

namespace burin {

enum class BrushKind { Comb, Axis, Smooth, Rotate, Restore, Mask, Tone, Material, Lock };

enum class ToneGoal { Darken, Lighten, Erase };

/// Whether strokes are mirrored along X, Y and Z.
using SymmetryAxes = std::array<bool, 3>;

inline bool mirrorsAny(SymmetryAxes axes) {
    return axes[0] || axes[1] || axes[2];
}

struct Brush {
    BrushKind kind = BrushKind::Comb;
    double radius = 40;      ///< In pixels.
    double strength = 1;     ///< How far one stroke goes towards the brush's goal, from 0 to 1.
    double falloff = 0.5;    ///< The outer share of the radius over which it fades.
    double stabiliser = 0.1; ///< From 0 to 1: how far the brush trails behind the pointer.
    bool pressureSize = true;
    bool pressureStrength = true;
    bool frontOnly = true;     ///< Leaves alone what faces away from the viewer.
    bool stopsAtSeams = false; ///< Does not cross an edge on which the directions jump.
    bool softBorder = false;   ///< Old and new lines taper out across each other, over the falloff.
    bool inverted = false;     ///< A comb lays lines across the stroke, Rotate and Tone go the other way, others erase.
    SymmetryAxes symmetry{};
    vec3 axis{0, 1, 0}; ///< For Axis, in world space.
    double angle = 30;  ///< For Rotate: degrees anticlockwise, as the viewer sees it.
    ToneGoal toneGoal = ToneGoal::Darken;
    Dressing dressing; ///< For Material.

    bool turnsLines() const { return kind < BrushKind::Mask; }
    bool shades() const { return kind == BrushKind::Mask || kind == BrushKind::Tone; }
    float toneAimedAt() const {
        const float sign = inverted ? -1 : 1;
        return toneGoal == ToneGoal::Erase ? 0 : (toneGoal == ToneGoal::Darken ? -sign : sign);
    }
    double radiusAt(double pressure) const { return radius * (pressureSize ? 0.25 + 0.75 * pressure : 1); }
    /// Few hands press a pen all the way, so full strength comes earlier.
    double strengthAt(double pressure) const {
        return strength * (pressureStrength ? std::min(pressure / 0.7, 1.0) : 1);
    }
    bool operator==(const Brush&) const = default;
};

/// One touch of a brush. All of it is in the mesh's own space and bind pose, however the object stands.
struct Dab {
    Id object = noId;
    SurfacePoint point;
    mat3 brushFromMesh{1}; ///< Scales offsets so that the rim of the brush is 1 away.
    vec3 toEye{0, 0, 1};
    vec3 along{1, 0, 0}; ///< The way that a comb lays the lines.
    vec3 axis{0, 1, 0};
    float strength = 1;
    bool mirrored = false; ///< Whether the mesh shows as its mirror image, so that turns go the other way.

    /// The least radius in mesh units; a stretched object has several.
    float radius() const {
        return 1 /
               std::max({glm::length(brushFromMesh[0]), glm::length(brushFromMesh[1]), glm::length(brushFromMesh[2])});
    }
};

} // namespace burin
