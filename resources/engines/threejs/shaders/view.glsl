// What all the shaders of a mesh share. Includes in angle brackets are three.js's own.
#include "params.glsl"

uniform vec4 viewport;

vec3 towardsEye(vec3 position) {
    return isOrthographic ? vec3(0.0, 0.0, 1.0) : -normalize(position);
}

float subjectDepth() {
    return -(viewMatrix * vec4(scene_subject.xyz, 1.0)).z;
}

uniform float lensSlope;

float pixelSizeAt(vec3 position) {
    return 2.0 * (isOrthographic ? 1.0 : -position.z) / (lensSlope * viewport.w);
}
