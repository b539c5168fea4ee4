#pragma once

#include "core/base/error.h"
#include "core/scene/scene.h"

namespace burin {

/// Toon models often carry a black, inside-out shell that an engine shows as an outline by culling its near side.
/// Burin draws both sides, so such a shell would swallow the model. An object that is only a shell is hidden; a shell
/// that is part of a mesh is left out.
void setAsideOutlineHulls(Scene& scene, Warnings& warnings);

} // namespace burin
