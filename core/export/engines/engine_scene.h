#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/export/engines/line_ribbons.h"
#include "core/export/engines/stroke_atlas.h"
#include "core/shading/pattern_space.h"

namespace burin {

/// One part of one object. Sizes are those of the scene without a clip.
struct EnginePart {
    enum class Kind { Hatched, Glass, Ribbons };

    Kind kind = Kind::Hatched;
    Id object = noId;
    QString material;
    Surface surface;
    dvec2 periods{1};        ///< In mesh diagonals.
    double fixedSpacing = 0; ///< See fixedSpacingOf.
    PatternSpace patternSpace = PatternSpace::Lines;
    dvec3 stretch{1};      ///< The scale of each of the mesh's axes in the world, over their mean.
    size_t outlinedAs = 0; ///< The index of the part with which outlines see it as one: its own, as a rule.
    size_t rank = 0;       ///< That part's number from 1, not counting ribbons. It decides between parts in one plane.
};

/// Where a vertex lies in the table of occlusion.
struct Columns {
    uint32_t front = 0;   ///< From 1; 0 if its occlusion never changes.
    bool hasBack = false; ///< Whether the next column is that of its back.
};

/// What the engines' copy of a mesh holds besides its MeshAsset.
struct EngineMesh {
    std::vector<dvec2> periods;   ///< For each part, in mesh units.
    std::vector<vec2> occlusion;  ///< On the front and the back, for each vertex of its surface; or none.
    std::vector<Columns> columns; ///< Likewise.
    std::vector<float> sheets;    ///< Likewise; see crossingSheetsOf.
    std::vector<uint8_t> layers;  ///< For each triangle, or none; see decalLayersOf.
    double diagonal = 1;          ///< In the space of its object, which a skin may scale.
    std::vector<RibbonVertex> ribbons;
};

/// A scene in the terms that every engine shares.
struct EngineScene {
    /// Each mesh holds the coordinates that its materials draw on. Engines lose extras and rename nodes, but keep the
    /// names of materials, so each part of each object has a name of its own that starts with its index in `parts`.
    Scene scene;
    std::map<Id, EngineMesh> meshes;
    std::vector<EnginePart> parts;
    std::map<QString, Material> materials;  ///< Those in use, all in styles that export.
    std::map<QString, StrokeAtlas> atlases; ///< For those of them that draw with textures.
    QImage posedOcclusion;                  ///< See occlusion_table.h. Null if nothing needs it.
    size_t poseCount = 0;
    Bounds bounds;
    Bounds subject; ///< Of all but the backdrops.
};

/// The values of `material.style` that export.
const QStringList& engineStyles();

EngineScene engineSceneOf(Scene scene, const Progress& progress, Warnings& warnings);

/// The name of a material's file, without a suffix. It is plain ASCII and unique, whatever the material is called, and
/// stays the same while no other material takes a name that is much like it.
QString fileStemOf(const EngineScene& scene, const QString& material);
/// Its lower-case letters and digits, with the separator between words.
QString plainNameOf(const QString& name, QChar separator);
/// Six digits that differ between names.
QString nameHashOf(const QString& name);

} // namespace burin
