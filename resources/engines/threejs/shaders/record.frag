// Records which chosen object each pixel shows, for the outlines.
#include "params.glsl"
#include <common>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
#include "engine/part.glsl"
#include "engine/record.glsl"
#include "varyings.glsl"

uniform sampler2D baseTexture;
uniform vec4 record;

void main() {
    vec4 diffuseColor = vec4(1.0);
#include <clipping_planes_fragment>
#include <logdepthbuf_fragment>
    gl_FragColor = record + vec4(smoothShading(viewNormal), 0.0, 0.0, 0.0);
    if (texture(baseTexture, mapPlace(bothUvs, part_baseAxes, part_baseShift)).a < part_shadow.y) {
        discard;
    }
}
