// Morphs, skins and places a mesh, and carries its line gradients along.
#include <skinning_pars_vertex>
#include <morphtarget_pars_vertex>

in vec2 uv1;
in vec4 color;
in vec4 _line;
in vec4 _cross;
in vec4 _rest;

uniform vec4 partFacts;   // Id, 1 if it takes shadows, length of the diagonal, pattern space.
uniform vec2 sampleShift; // In clip space.

#define VARYING out
#include "surface/varyings.glsl"
#include "hatch/overlap.glsl"

// The depth pass and the ink pass must agree to the bit.
invariant gl_Position;

void main() {
    vec3 transformed = position;
    vec3 objectNormal = normal;
#include <morphnormal_vertex>
#include <morphtarget_vertex>
    mat4 viewFromMesh = modelViewMatrix;
#ifdef USE_SKINNING
#include <skinbase_vertex>
    mat4 blend = skinWeight.x * boneMatX + skinWeight.y * boneMatY + skinWeight.z * boneMatZ + skinWeight.w * boneMatW;
    viewFromMesh = viewFromMesh * bindMatrixInverse * blend * bindMatrix;
#endif
    mat3 inverseTranspose = transpose(inverse(mat3(viewFromMesh)));

    viewPosition = (viewFromMesh * vec4(transformed, 1.0)).xyz;
    viewNormal = normalize(inverseTranspose * objectNormal);
    restPosition = _rest.xyz;
    restNormal = normal;
    surfaceCoordinates = vec4(uv1 / _rest.w, uv);
    viewLineGradient = inverseTranspose * _line.xyz / _rest.w;
    viewCrossGradient = inverseTranspose * _cross.xyz / _rest.w;
    restAcross = _line.xyz;
    viewDirectionAndMask = vec4(0.0, 0.0, 1.0, color.a);
    viewRelief = vec4(0.0);
    surfacePaint = unpackedPaint(vec2(_line.w, _cross.w));
    instanceFacts = partFacts;

    gl_Position = projectionMatrix * vec4(viewPosition, 1.0);
    gl_Position.xy += sampleShift * gl_Position.w;
    // Parts that lie in one plane would flicker through each other. A nudge far below a pixel picks a winner.
    float depthPerNudge = projectionMatrix[2].w != 0.0 ? projectionMatrix[3].z : -2.0;
    gl_Position.z += depthPerNudge * 5e-6 * mod(partFacts.x, 16.0);
}
