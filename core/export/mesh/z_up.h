#pragma once

#include "core/scene/scene.h"

namespace burin {

/// An exportable scene with every space in it turned to Blender's axes: meshes, directions, nodes, skins and keys.
/// Blender turns mesh space only when it reads glTF, so for its other formats the mesh must come in the colours' axes.
Scene turnedToZUp(Scene scene);

} // namespace burin
