// Colours a mesh over its drawing. One SHOW_ name is defined.
#include "surface/fragment.glsl"

uniform mat3 worldFromView;

out vec4 color;

void main() {
#if defined(SHOW_DIRECTION)
    color = vec4(worldFromView * normalize(viewDirectionAndMask.xyz + 1e-9) * 0.5 + 0.5, 1.0) * 0.62;
#elif defined(SHOW_MASK)
    color = vec4(0.9, 0.2, 0.25, 1.0) * 0.55 * (1.0 - viewDirectionAndMask.w);
#else
    color = vec4(0.1, 0.45, 0.9, 1.0) * 0.6;
#endif
}
