#include "placed.glsl"
#include <uv_pars_vertex>
#include <shadowmap_pars_vertex>
#include "stored.glsl"
#include "varyings.glsl"

#if !defined(USE_COLOR) && !defined(USE_COLOR_ALPHA)
in vec4 color;
#endif
#ifndef USE_UV1
in vec2 uv1;
#endif
in vec2 texcoord_6;
in vec2 texcoord_7;

uniform vec4 meshFacts; // Whether it has colours, a second UV set and stored lines; the diagonal of a bake, or 0.

void main() {
#include <uv_vertex>
#include "pose.glsl"
    mat4 world = worldFromMesh();
    MeshPoint given;
    given.position = position;
    given.scale = vec3(length(world[0].xyz), length(world[1].xyz), length(world[2].xyz));
#if defined(USE_COLOR) && !defined(USE_COLOR_ALPHA)
    given.color = vec4(color, 1.0);
#else
    given.color = meshFacts.x > 0.0 ? color : vec4(1.0);
#endif
    given.secondUv = uv1 * meshFacts.y;
    given.firstWords = vec4(uv2, uv3) * meshFacts.z;
    given.secondWords = vec4(texcoord_4, texcoord_5) * meshFacts.z;
    given.thirdWords = vec4(texcoord_6, texcoord_7);
    given.bakedSize = meshFacts.w > 0.0 ? meshFacts.w : mesh_bakedSize;
    given.bends = false;
    Stored stored = storedOf(given);
    storedVectors[0] = stored.coordinates;
    storedVectors[1] = stored.rest;
    storedVectors[2] = stored.lineGradient;
    storedVectors[3] = stored.crossGradient;
    storedVectors[4] = stored.lean;
    storedVectors[5] = stored.overlap;
    vec3 extras = extrasOf(given.firstWords, given.secondWords, given.thirdWords);
    meshSheet = extras.z;
    vertexTint = given.color.rgb;
#ifdef USE_INSTANCING_COLOR
    vertexTint *= instanceColor;
#endif
    bothUvs = vec4(uv, given.secondUv);
    viewNormal = normalize(transformedNormal);
    viewPosition = mvPosition.xyz;
    gl_Position = projectionMatrix * vec4(viewPosition + nudgeAt(viewPosition, !isOrthographic, extras.y), 1.0);
#include <logdepthbuf_vertex>
#include <clipping_planes_vertex>
#include <worldpos_vertex>
#include <shadowmap_vertex>
#include <fog_vertex>
}
