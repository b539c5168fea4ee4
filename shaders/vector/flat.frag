// Records a surface that is all ink or all paper, and so has no lines. CUTS is as in lines.frag.
#include "params.glsl"
#include "surface/fragment.glsl"
#include "vector/line.glsl"

layout(location = 0) out uvec4 record;
layout(location = 1) out vec4 shading;

void main() {
#ifdef CUTS
    bool cuts = !material_reverse;
#else
    bool cuts = material_reverse;
#endif
    record = uvec4(0u, 0u, 0u, uint(instanceFacts.x) | (material_tone == 0.0 ? solidFlag : 0u) | (cuts ? cutsFlag : 0u));
    shading = vec4(material_tone, 1.0, material_tone, 1.0);
}
