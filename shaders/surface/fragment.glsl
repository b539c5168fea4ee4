// What every fragment shader of a mesh starts from.
#include "camera.glsl"
#define VARYING in
#include "surface/varyings.glsl"

uniform sampler2D baseTexture;
uniform mat4 baseTextureLayout;
uniform sampler2D holeMap;
uniform mat4 holeMapLayout;
uniform vec3 baseColor;
uniform float alphaCutoff;

// The columns of a map's layout: how U and V move in the picture; the offset, 1 for the second UV set, and what is added
// to its number; how much each channel gives to that number. Engines get their UVs ready for the one texture.
vec2 placeIn(mat4 mapLayout) {
#ifdef PLAIN_TEXTURE
    return surfaceCoordinates.zw;
#else
    vec2 uv = mapLayout[1].z > 0.0 ? secondUv : surfaceCoordinates.zw;
    return mapLayout[0].xy * uv.x + mapLayout[0].zw * uv.y + mapLayout[1].xy;
#endif
}

float numberIn(sampler2D map, mat4 mapLayout) {
    return dot(texture(map, placeIn(mapLayout)), mapLayout[2]) + mapLayout[1].w;
}

float opacityHere() {
#ifdef PLAIN_TEXTURE
    return texture(baseTexture, surfaceCoordinates.zw).a;
#else
    return numberIn(holeMap, holeMapLayout);
#endif
}

void discardHoles() {
#ifdef CUT_OUT
    if (opacityHere() < alphaCutoff) {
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
