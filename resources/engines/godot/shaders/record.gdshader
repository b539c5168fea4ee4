// Records depth for the shadows, and depth, normals and ids for the outlines. The camera's layers say which.
shader_type spatial;
render_mode unshaded, cull_disabled, skip_vertex_transform;

#include "digits.glsl"
#include "part.glsl"

uniform sampler2D lampRows : filter_nearest, repeat_disable; // The last row holds the depth range of the outlines.

const uint normalLayer = 131072u;
const uint shadowLayer = 524288u;

varying vec3 viewNormal;

void vertex() {
    mat3 bend = BEND;
    viewNormal = normalize(transpose(inverse(mat3(MODELVIEW_MATRIX) * bend)) * (inverse(bend) * NORMAL));
    VERTEX = nudged((MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz, PROJECTION_MATRIX);
    POSITION = PROJECTION_MATRIX * vec4(VERTEX, 1.0);
    if (CAMERA_VISIBLE_LAYERS != shadowLayer) {
        // The first sample of each pixel lies at its centre, where the hatching was drawn.
        POSITION.xy -= POSITION.w / VIEWPORT_SIZE;
    }
}

void fragment() {
    vec3 toEye = towardsEye(VERTEX, PROJECTION_MATRIX);
    vec3 face = faceNormal(dFdx(VERTEX), dFdy(VERTEX));
    float slope = max(abs(dFdx(VERTEX.z)), abs(dFdy(VERTEX.z)));
    if (CAMERA_VISIBLE_LAYERS == shadowLayer) {
        // Renderers differ in which end of the depth range is the far one.
        vec4 one = INV_PROJECTION_MATRIX * vec4(0.0, 0.0, 1.0, 1.0);
        vec4 other = INV_PROJECTION_MATRIX * vec4(0.0, 0.0, CLIP_SPACE_FAR, 1.0);
        FOG = fogOfDigits(digitsOfDepth((slope - VERTEX.z) / max(-one.z / one.w, -other.z / other.w), 0));
    } else if ((CAMERA_VISIBLE_LAYERS & normalLayer) != 0u) {
        vec3 normal = normalize(viewNormal);
        normal *= dot(face, normal) * sign(dot(face, toEye)) < -0.2 * length(face) ? -1.0 : 1.0;
        vec2 flattened = clamp(normal.xy / (1.6 * max(1.0 + normal.z, 1e-3)), -1.0, 1.0);
        FOG = fogOfDigits(vec3(round(flattened * 119.0 + 119.0), float(partId % 240)));
    } else {
        vec2 range = texelFetch(lampRows, ivec2(20, 0), 0).zw;
        FOG = fogOfDigits(digitsOfDepth((-VERTEX.z - range.x) / (range.y - range.x), partId / 240));
    }
#ifdef CUT_OUT
    if (texture(baseTexture, UV).a < alphaCutoff) {
        discard;
    }
#endif
}
