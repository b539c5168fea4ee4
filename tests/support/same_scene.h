#pragma once

#include "core/scene/scene.h"

namespace burin::test {

/// Like `==`, but compares meshes, clips and pictures by content, as a scene that was saved and reopened needs.
bool isSameScene(const Scene& first, Scene second);

} // namespace burin::test
