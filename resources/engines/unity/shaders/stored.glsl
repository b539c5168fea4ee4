#include "engine/stored.glsl"

float bakedSize() {
    return mesh_bakedSize;
}
