// Records which chosen object each pixel shows, for the outlines.
#include "view.glsl"
#include <common>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
#include "engine/record.glsl"
#include "varyings.glsl"

uniform sampler2D baseTexture;
uniform float partNumber;

void main() {
    vec4 diffuseColor = vec4(1.0);
#include <clipping_planes_fragment>
#include <logdepthbuf_fragment>
    gl_FragColor = vec4(2.0 * partNumber + smoothShading(viewNormal), flatNormalOf(viewNormal, viewPosition, towardsEye(viewPosition)),
                        wrappedSheetOf(meshSheet, 2.0));
    if (texture(baseTexture, mapPlace(bothUvs, part_baseAxes, part_baseShift)).a < part_shadow.y) {
        discard;
    }
}
