#pragma once

#include "core/base/shared_list.h"
#include "core/mesh/fields.h"
#include "core/mesh/mesh.h"
#include "core/params/param_set.h"
#include "core/scene/id.h"
#include "core/scene/surface.h"

#include <map>
#include <optional>

namespace burin {

/// The conventions in which a direction can be written into a vertex colour.
enum class Axes { Gltf, Blender, Unity };

/// Auto is only ever a request: a baked mesh records the source that it resolved to.
enum class DirectionSource { Auto, Colors, Rig, Shape, Axis, Prop };

/// How a bone steers the lines. Along is the usual case: the direction runs along the bone and lines ring it.
enum class BoneMode { Along, Across, Ignore };

struct BakeSettings {
    DirectionSource source = DirectionSource::Auto;
    vec3 axis{0, 1, 0};           ///< For Axis; in world space.
    Axes colorAxes = Axes::Gltf;  ///< For Colors.
    float detail = 0.5F;          ///< For Shape: 0 follows only the largest forms, 1 the smallest.
    float smoothing = 0.2F;       ///< For Rig: 0 to 1.
    std::map<Id, BoneMode> bones; ///< For Rig: by joint node, those that are not Along.
    bool operator==(const BakeSettings&) const = default;
};

/// A curve that lines follow, as points on the surface in mesh space.
struct Guide {
    std::vector<vec3> points;
    float reach = 0; ///< How far to either side it steers, in mesh units. With 0, over all that it is connected to.
    bool operator==(const Guide&) const = default;
};

/// An ink line that was drawn by hand. It names no triangle, so it outlasts cutting, rounding and reloading.
struct DrawnLine {
    /// XYZ is on the surface, in mesh space and bind pose; W is the width, as a multiple of the usual one.
    std::vector<vec4> points;
    bool operator==(const DrawnLine&) const = default;
};

/// A ball, in mesh space and bind pose, within which found lines take another weight.
struct LineDab {
    static constexpr float heaviest = 3;

    vec3 center{0};
    float radius = 0;
    float weight = 1; ///< Multiplies their width: 0 erases them.
    bool operator==(const LineDab&) const = default;
};

struct SurfaceLines;

/// The lines that core/outlines has found on a mesh. They follow from the rest of it, so they are not saved and make no
/// two scenes differ.
struct FoundLines {
    std::vector<std::shared_ptr<const SurfaceLines>> families;
    bool operator==(const FoundLines& /*other*/) const { return true; }
};

/// The recipe of a mesh that stays editable.
struct Prop {
    ParamSet params;          ///< `prop.*`.
    std::vector<vec4> points; ///< The control points of its profile, curve or outline.
    bool operator==(const Prop&) const = default;
};

enum class UpAxis { Y, Z, X };

/// How the coordinates in a model's file are understood.
struct ModelSpace {
    UpAxis up = UpAxis::Y;
    double metresPerUnit = 1;
    bool operator==(const ModelSpace&) const = default;
};

/// Where an imported mesh came from.
struct MeshSource {
    QString path;                     ///< Empty for a mesh made here.
    int index = 0;                    ///< Its place among the meshes of that file.
    ModelSpace stated;                ///< By the file.
    std::optional<ModelSpace> chosen; ///< By the user, in its place.
    bool operator==(const MeshSource&) const = default;
};

/// A mesh with all that was baked, painted and solved on it. Any number of nodes may show it.
struct MeshAsset {
    QString name;
    MeshRef mesh;
    std::vector<Surface> surfaces; ///< One for each mesh part.
    BakeSettings bake;
    DirectionField bakedDirections; ///< What the bake gave, before any paint.
    DirectionField directions;
    std::vector<Guide> guides;
    /// Whoever changes `directions` either updates these or clears them. While they are empty, classic lines show.
    LineField lines;
    std::optional<Prop> prop;
    MeshSource source;
    ReliefField relief;
    PaintField paint; ///< May be empty.
    MeshRef uncut;    ///< If paint has refined or cut the mesh: the same shape as it came.
    Carried carried;
    SharedList<DrawnLine> drawnLines;
    SharedList<LineDab> lineDabs; ///< Later ones cover earlier ones.
    FoundLines found;

    bool hasRelief() const { return relief.mesh == mesh && !relief.values.empty(); }
    bool operator==(const MeshAsset&) const = default;
};

} // namespace burin
