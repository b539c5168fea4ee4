// Sums the scene's lights. LIGHT_COUNT is defined, and SHADOW_MAP_n for each light that has one.
#define LAMP_MAP sampler2DShadow

uniform vec4 lampRows[20];
uniform vec2 bulbDepthTerms;
uniform mat4 worldFromView;

vec4 lampRow(int row) {
    return lampRows[row];
}

float litAt(sampler2DShadow map, vec2 at, float depth) {
    return textureLod(map, vec3(at, depth), 0.0);
}

float bulbDepth(float share) {
    return bulbDepthTerms.x + bulbDepthTerms.y / share;
}

#include "engine/lamps.glsl"

uniform sampler2DShadow shadowMap0, shadowMap1, shadowMap2, shadowMap3;

Lighting lightingAt(vec3 inView, vec3 normalInView, vec3 lit, vec3 toEye, float takesShadows) {
    vec3 position = (worldFromView * vec4(inView, 1.0)).xyz;
    vec3 normal = mat3(worldFromView) * normalInView;
    vec4 visible = vec4(1.0);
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
    visible = mix(vec4(1.0), visible, takesShadows);
    return lampLighting(LIGHT_COUNT, visible, position, mat3(worldFromView) * lit, mat3(worldFromView) * toEye);
}
