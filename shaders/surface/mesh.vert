// Places one instance of a mesh. Skin and morphs are applied already.
layout(location = 0) in vec4 positionAndSheet;
layout(location = 1) in vec4 normalAndOpenness;
layout(location = 2) in vec3 rest;
layout(location = 3) in vec4 coordinatesAndUv;
layout(location = 4) in vec3 lineGradient;
layout(location = 5) in vec3 crossGradient;
layout(location = 6) in vec3 restGradient;
layout(location = 7) in vec4 directionAndMask;
layout(location = 8) in vec3 bindNormal;
layout(location = 9) in vec3 secondUvAndTint; // The tint is a whole number of three bytes.
layout(location = 10) in vec4 relief;
layout(location = 11) in vec4 overlapAndTone;
layout(location = 12) in mat3x4 viewFromObjectRows;
layout(location = 15) in vec4 instance; // Id, 1 if it takes shadows, length of the diagonal in view space, pattern space.

uniform mat4 clipFromView;
uniform vec4 sectionPlane;
uniform bool isWire;
uniform float liftedLayers; // Above 0 for a face that lies on another.

#define VARYING out
#include "surface/varyings.glsl"

// The depth pass and the ink pass must agree to the bit.
invariant gl_Position;

void main() {
    vec3 position = positionAndSheet.xyz;
    vec3 normal = normalAndOpenness.xyz;
    sheetAndOpenness = vec2(positionAndSheet.w, isWire ? -1.0 : normalAndOpenness.w);
    mat3 linear = transpose(mat3(viewFromObjectRows));
    mat3 inverseTranspose = transpose(inverse(linear));
    viewPosition = vec4(position, 1.0) * viewFromObjectRows;
    viewNormal = normalize(inverseTranspose * normal);
    restPosition = rest;
    restNormal = bindNormal;
    surfaceCoordinates = coordinatesAndUv;
    secondUv = secondUvAndTint.xy;
    vertexTint = vec3((ivec3(secondUvAndTint.z) >> ivec3(16, 8, 0)) & 255) / 255.0;
    viewLineGradient = inverseTranspose * lineGradient;
    viewCrossGradient = inverseTranspose * crossGradient;
    restAcross = restGradient;
    viewDirectionAndMask = vec4(normalize(linear * directionAndMask.xyz), directionAndMask.w);
    viewRelief = vec4(inverseTranspose * relief.xyz / length(inverseTranspose * normal), relief.w);
    surfacePaint = overlapAndTone;
    instanceFacts = instance;
    gl_Position = clipFromView * vec4(viewPosition, 1.0);
    // Parts that lie in one plane would flicker through each other. A nudge far below a pixel picks a winner.
    float depthPerNudge = clipFromView[2].w != 0.0 ? clipFromView[3].z : clipFromView[2].z;
    gl_Position.z += depthPerNudge * 5e-6 * (mod(instance.x, 16.0) + 48.0 * liftedLayers);
    gl_ClipDistance[0] = dot(sectionPlane, vec4(viewPosition, 1.0));
}
