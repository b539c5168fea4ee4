#pragma once

#include "core/scene/scene.h"

/// The cameras and lights of a model. Its nodes carry them, and both look along their node's -Z.
namespace burin {

struct Lens {
    bool orthographic = false;
    double halfHeight = 0.4; ///< At a distance of 1 or, without perspective, in metres.
    double aspect = 0;       ///< 0 if any will do.
    dvec2 shift{0};          ///< As in Camera,
    dvec2 clip{0};           ///< and so is this.
    bool isActive = false;   ///< The one through which its author rendered.
};

struct Lamp {
    enum class Kind { Point, Directional, Spot };

    Kind kind = Kind::Point;
    dvec3 color{1};
    double intensity = 1;
    double coneAngle = std::numbers::pi / 4; ///< Of a spot, from its axis, in radians.
};

std::optional<Lens> lensOf(const Node& node);
std::optional<Lamp> lampOf(const Node& node);
void setLens(Node& node, const Lens& lens);
void setLamp(Node& node, const Lamp& lamp);

} // namespace burin
