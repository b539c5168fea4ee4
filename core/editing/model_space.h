#pragma once

#include "core/scene/scene.h"

namespace burin {

/// What a user says of a model, in place of what its file states.
struct SpaceChoice {
    std::optional<UpAxis> up;
    std::optional<double> metresPerUnit;
};

struct LengthUnit {
    const char* name;
    const char* label;
    double metres;
};

constexpr std::array<LengthUnit, 4> lengthUnits{
    {{"m", "Metres", 1}, {"cm", "Centimetres", 0.01}, {"mm", "Millimetres", 0.001}, {"in", "Inches", 0.0254}}};

/// How the model from this file is understood now.
ModelSpace spaceOfModel(const Scene& scene, const QString& path);

/// Turns and scales the model from this file, with its views, by way of a node above it. Vertices keep their numbers.
void chooseModelSpace(Scene& scene, const QString& path, const SpaceChoice& choice);

/// Whether the model's format states no up axis, it is taken as Y up, and it would stand better with Z up.
bool probablyLiesOnItsSide(const Scene& scene, const QString& path);

} // namespace burin
