#include "view.glsl"
#include "pen_output.glsl"
#include "engine/glass.glsl"
#include "varyings.glsl"

uniform mat4 modelViewMatrix;
uniform vec3 toKey;

vec4 penColor() {
    float coverage = glassCoverage(GlassPoint(viewPosition, normalize(viewNormal), towardsEye(viewPosition), mat3(viewMatrix) * toKey,
                                              vec4(storedVectors[1].xyz, storedVectors[5].w),
                                              pixelSizeAt((modelViewMatrix * vec4(part_rest.xyz, 1.0)).xyz), viewport.w / 1080.0));
    return glassColor(coverage, blendsLinearly);
}
