// What the vertex shaders share. pose.glsl is the start of their main().
#include "view.glsl"
#include <common>
#include <batching_pars_vertex>
#include <fog_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>

in vec2 texcoord_4;
in vec2 texcoord_5;
#ifndef USE_UV2
in vec2 uv2;
#endif
#ifndef USE_UV3
in vec2 uv3;
#endif

mat4 worldFromMesh() {
    mat4 matrix = modelMatrix;
#ifdef USE_INSTANCING
    matrix *= instanceMatrix;
#endif
#ifdef USE_BATCHING
    matrix *= getBatchingMatrix(getIndirectIndex(gl_DrawID));
#endif
    return matrix;
}
