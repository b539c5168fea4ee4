// What every fragment shader of a mesh starts from.
#include "camera.glsl"
#define VARYING in
#include "surface/varyings.glsl"

uniform sampler2D baseTexture;
uniform vec3 baseColor;
uniform float alphaCutoff;

void discardHoles() {
#ifdef CUT_OUT
    if (texture(baseTexture, surfaceCoordinates.zw).a < alphaCutoff) {
        discard;
    }
#endif
}

vec3 towardsEye() {
    return perspective ? -normalize(viewPosition) : vec3(0.0, 0.0, 1.0);
}

// The normal of the side that is seen. Winding is not asked, so mirrored and inside-out meshes need no care.
vec3 visibleNormal() {
    vec3 face = cross(dFdx(viewPosition) * 1024.0, dFdy(viewPosition) * 1024.0);
    vec3 normal = normalize(viewNormal + vec3(0.0, 0.0, 1e-9));
    // Over a sharp edge that is shaded smooth, a normal can dip just below its own face, and must not turn over.
    float along = dot(face, normal);
    return along * abs(along) < -0.04 * dot(face, face) ? -normal : normal;
}
