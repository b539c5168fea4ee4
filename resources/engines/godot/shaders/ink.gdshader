// Hatches a mesh. parts.gd defines ETCHED, OVERLAPS, PATTERNED and SHADOW_MAP_n where they are needed.
// Written by Burin from the sources of its own renderer.
shader_type spatial;
render_mode unshaded, cull_disabled, skip_vertex_transform;

#include "params.glsl"
#include "digits.glsl"
#include "part.glsl"
#include "engine/surface.glsl"

group_uniforms set_by_script;
uniform vec2 partPeriods = vec2(1.0, 1.0);
uniform float partDiagonal = 1.0;
uniform float partSpacing;
uniform float partPatternSpace;
uniform vec3 partColor = vec3(1.0, 1.0, 1.0);
uniform bool partIsPicture;
uniform bool partTakesShadow;
uniform sampler2D lampRows : filter_nearest, repeat_disable; // After those of the lights: their count, and the time.
uniform sampler2D shadowMap0 : filter_nearest, repeat_disable;
uniform sampler2D shadowMap1 : filter_nearest, repeat_disable;
uniform sampler2D shadowMap2 : filter_nearest, repeat_disable;
uniform sampler2D shadowMap3 : filter_nearest, repeat_disable;
group_uniforms;

// The camera that sees only this layer records the shading for the outlines.
const uint shadingLayer = 65536u;

vec4 lampRow(int row) {
    return texelFetch(lampRows, ivec2(row, 0), 0);
}

float litAt(sampler2D map, vec2 at, float depth) {
    ivec2 size = textureSize(map, 0);
    vec2 texel = vec2(at.x, 1.0 - at.y) * vec2(size) - 0.5;
    float sum = 0.0;
    for (int corner = 0; corner < 4; corner++) {
        ivec2 tapped = ivec2(floor(texel)) + ivec2(corner % 2, corner / 2);
        vec2 share = 1.0 - abs(texel - vec2(tapped));
        sum += share.x * share.y * step(depth, depthOfDigits(digitsAt(map, clamp(tapped, ivec2(0), size - 1))) + 4e-6);
    }
    return sum;
}

float bulbDepth(float share) {
    return share;
}

#define LAMP_MAP sampler2D
#include "engine/lamps.glsl"

Lighting lightingAt(vec3 position, vec3 normal, vec3 toEye) {
    vec4 visible = vec4(1.0);
    if (partTakesShadow) {
#ifdef SHADOW_MAP_0
        visible.x = lampVisibility(shadowMap0, 0, position, normal);
#endif
#ifdef SHADOW_MAP_1
        visible.y = lampVisibility(shadowMap1, 1, position, normal);
#endif
#ifdef SHADOW_MAP_2
        visible.z = lampVisibility(shadowMap2, 2, position, normal);
#endif
#ifdef SHADOW_MAP_3
        visible.w = lampVisibility(shadowMap3, 3, position, normal);
#endif
    }
    return lampLighting(int(lampRow(20).x), visible, position, normal, toEye);
}

varying vec3 viewNormal;
varying vec3 viewLineGradient;
varying vec3 viewCrossGradient;
varying vec3 restPosition;
varying vec3 restNormal;
varying vec3 restAcross;
varying vec4 surfacePaint;

void vertex() {
    mat3 bend = BEND;
    mat3 inverseTranspose = transpose(inverse(mat3(MODELVIEW_MATRIX) * bend));
    restNormal = inverse(bend) * NORMAL;
    viewNormal = normalize(inverseTranspose * restNormal);
    viewLineGradient = inverseTranspose * CUSTOM0.xyz / CUSTOM2.w;
    viewCrossGradient = inverseTranspose * CUSTOM1.xyz / CUSTOM2.w;
    restPosition = CUSTOM2.xyz;
    restAcross = CUSTOM0.xyz;
    surfacePaint = unpackedPaint(vec2(CUSTOM0.w, CUSTOM1.w));
    UV2 /= CUSTOM2.w;
    VERTEX = nudged((MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz, PROJECTION_MATRIX);
}

void fragment() {
    Fragment here;
    here.toEye = towardsEye(VERTEX, PROJECTION_MATRIX);
    here.normal = visibleNormal(normalize(viewNormal), faceNormal(dFdx(VERTEX), dFdy(VERTEX)), here.toEye);
    here.coordinates = UV2;
    here.changeX = dFdx(UV2);
    here.changeY = dFdy(UV2);
    here.periods = partPeriods;
    here.lineGradient = viewLineGradient;
    here.crossGradient = viewCrossGradient;
    here.rest = restPosition;
    here.restGradient = restAcross;
    here.body = Body(partPatternSpace, restPosition, dFdx(restPosition), dFdy(restPosition), restNormal,
                     fwidth(restNormal));
    here.diagonal = partDiagonal;
    here.fixedSpacing = partSpacing;
    here.pixel = (SCREEN_UV - 0.5) * VIEWPORT_SIZE * vec2(1.0, -1.0);
    here.pixelSize = 2.0 / (abs(PROJECTION_MATRIX[1].y) * VIEWPORT_SIZE.y);
    here.pixelSize *= isPerspective(PROJECTION_MATRIX) ? -VERTEX.z : 1.0;
    here.pixelScale = VIEWPORT_SIZE.y / 1080.0;
    here.seconds = lampRow(20).y;
    here.color = partColor;
    here.texel = texture(baseTexture, UV);
    here.mask = COLOR.a;
    here.painted = surfacePaint.w;
    here.overlap = overlapOf(surfacePaint.xyz, dFdx(surfacePaint.xyz), dFdy(surfacePaint.xyz), dFdx(restPosition),
                             dFdy(restPosition));
    here.isPicture = partIsPicture;

    mat3 worldFromView = mat3(INV_VIEW_MATRIX);
    Lighting lighting = lightingAt((INV_VIEW_MATRIX * vec4(VERTEX, 1.0)).xyz, worldFromView * here.normal,
                                   worldFromView * here.toEye);
    if (CAMERA_VISIBLE_LAYERS == shadingLayer) {
        FOG = asFog(vec3(0.0, outlineShading(here, lighting).yx));
    } else {
        FOG = asFog(inkedColor(here, lighting));
    }
#ifdef CUT_OUT
    if (here.texel.a < alphaCutoff) {
        discard;
    }
#endif
}
