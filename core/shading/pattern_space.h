#pragma once

#include "core/shading/line_layout.h"

#include <cstddef>
#include <optional>

namespace burin {

/// Where a pattern lies: in the line coordinates, or projected from the sides of a box that has one axis of the mesh
/// upright. The shaders read these numbers.
enum class PatternSpace { Lines = 0, BoxUpX = 1, BoxUpY = 2, BoxUpZ = 3 };

/// Whether the material has a pattern whose size is given in metres.
bool hasSizedPattern(const Material& material);
/// The length in the world of one unit along each axis of an object's mesh.
dvec3 restScaleOfMesh(const Scene& scene, const Pose& restPose, Id object);

/// Resolves `material.patternSpace`. It remembers what it found on the last mesh, so keep one for each mesh that is
/// drawn again: it then reads only what has changed.
class PatternSpaceChooser {
public:
    /// `restPose` is the scene's pose without a clip, so that the pattern stays on an object that moves.
    PatternSpace choose(const Scene& scene, const Pose& restPose, Id object, const Material& material);

private:
    bool linesCarryPatterns(const MeshAsset& asset, const LineLayout& layout);
    bool isCombed(const MeshAsset& asset);
    bool hasBorders(const MeshAsset& asset);

    PaintField m_paint;
    bool m_hasBorders = false; ///< Whether all that is brushed in it ends at a cut.

    DirectionField m_baked;
    DirectionField m_directions;
    size_t m_turnedVertices = 0; ///< Where those two differ in more than the mask.

    MeshRef m_mesh;
    LineLayout m_layout;
    LineField m_solvedLines;
    DirectionField m_sheetDirections;
    std::optional<bool> m_isSheet; ///< For the four above.
};

} // namespace burin
