#include "view.glsl"
#include "pen_output.glsl"
#include "engine/glass.glsl"
#include "varyings.glsl"

uniform mat4 modelViewMatrix;

vec4 penColor() {
    vec3 origin = modelViewMatrix[3].xyz;
    float coverage = glassCoverage(normalize(viewNormal), towardsEye(viewPosition),
                                   (viewPosition - origin).xy / pixelSizeAt(origin), viewport.w / 1080.0);
    return glassColor(coverage, blendsLinearly);
}
