#pragma once

#include "core/export/engines/engine_scene.h"
#include "core/export/engines/scene_motion.h"

/// Occlusion that follows the clips. It is baked in key poses of each, into a gray picture of its square roots. A
/// vertex has a column, and a pose a row, so that a texture unit blends between poses. Columns beyond the picture's
/// width go on in further bands of rows.
///
/// A node named BurinOcclusion points at the row, so that whatever plays the clips also plays their occlusion. Its Y is
/// the row, or -1 without a clip. X and Z lie on the unit circle, at another place for each clip, so a blend of two
/// shows by lying within.
namespace burin {

/// The surface of a mesh in an EngineScene, and the object whose occlusion it takes.
struct OccludedCopy {
    Id mesh = noId;
    Id object = noId;
    MeshRef surface;
};

/// Gives the result its table, the columns of its meshes, and that node. Returns false if they would be too large.
bool addOcclusionTable(EngineScene& result, const Scene& source, const SceneMotion& motion,
                       const std::vector<OccludedCopy>& copies, const Progress& progress);

} // namespace burin
