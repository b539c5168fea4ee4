#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"
#include "core/shading/pattern_space.h"

namespace burin {

/// One part of one object. Sizes are those of the scene without a clip.
struct EnginePart {
    Id object = noId;
    QString material;
    Surface surface;
    dvec2 periods{1};        ///< In mesh diagonals.
    double diagonal = 1;     ///< Of the mesh, in the world.
    double fixedSpacing = 0; ///< See fixedSpacingOf.
    PatternSpace patternSpace = PatternSpace::Lines;
    size_t outlinedAs = 0; ///< The index of the part with which outlines see it as one: its own, as a rule.
    bool overlaps = false; ///< Whether two sets of lines overlap anywhere on it.
};

/// A scene in the terms that every engine shares.
struct EngineScene {
    /// Each mesh holds the coordinates that its materials draw on. Engines lose extras and rename nodes, but keep the
    /// names of materials, so each part of each object has a name of its own that starts with its index in `parts`.
    Scene scene;
    std::vector<EnginePart> parts;
    std::map<QString, Material> materials; ///< Those in use, all in styles that export.
};

/// The values of `material.style` that export.
const QStringList& engineStyles();

EngineScene engineSceneOf(Scene scene, const Progress& progress, Warnings& warnings);

/// The name of a material's file, without a suffix. It is plain ASCII and unique, whatever the material is called.
QString fileStemOf(const EngineScene& scene, const QString& material);

} // namespace burin
