// Writes only depth.
#include "surface/fragment.glsl"

void main() {
    discardHoles();
}
