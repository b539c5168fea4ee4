#pragma once

#include "core/scene/mesh_asset.h"

namespace burin {

/// A vector in glTF's axes, written in another program's. Blender's (x, y, z) is glTF's (x, z, −y); Unity negates x.
inline vec3 toAxes(vec3 vector, Axes axes) {
    switch (axes) {
    case Axes::Blender:
        return {vector.x, -vector.z, vector.y};
    case Axes::Unity:
        return {-vector.x, vector.y, vector.z};
    case Axes::Gltf:
        break;
    }
    return vector;
}

/// The inverse of toAxes.
inline vec3 fromAxes(vec3 vector, Axes axes) {
    return axes == Axes::Blender ? vec3(vector.x, vector.z, -vector.y) : toAxes(vector, axes);
}

} // namespace burin
