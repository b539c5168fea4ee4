// What the shaders of lines and glass share.
#include <common>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
#include "engine/colors.glsl"

// The canvas is blended in sRGB, and a render target in linear light.
uniform bool blendsLinearly;

// In sRGB.
vec4 penColor();

void main() {
    vec4 diffuseColor = penColor();
#include <clipping_planes_fragment>
#include <logdepthbuf_fragment>
    gl_FragColor = vec4(linearOf(diffuseColor.rgb), diffuseColor.a);
#include <tonemapping_fragment>
#include <colorspace_fragment>
#include <fog_fragment>
}
