// Sums the scene's lights. LIGHT_COUNT is defined, and SHADOW_MAP_n as the sampler type of each light that has one.
#include "hatch/tone.glsl"

struct Light {
    vec4 place;      // A direction (w = 0) or a position (w = 1) in view space.
    vec2 power;      // Intensity and range.
    mat4x3 mapFromView;
    vec2 texel;      // Its size in view space (for a point light, at a distance of 1) and in the map.
    vec2 depthTerms; // For a point light, the map holds x + y / distance.
};
uniform Light lights[4];
uniform float shadowTexels; // The filter's radius.

#ifdef HARD_SHADOWS
const int shadowTapCount = 1;
#else
const int shadowTapCount = 5;
#endif
const vec2 shadowTaps[5] = vec2[](vec2(0.0, 0.0), vec2(0.92, 0.38), vec2(-0.38, 0.92), vec2(-0.92, -0.38), vec2(0.38, -0.92));

// Lifting the point off the surface by the filter's reach is what prevents acne.
vec3 liftedPoint(vec3 position, vec3 normal, float texelSize) {
    return position + normal * texelSize * (shadowTexels + 1.5);
}

float visibilityOf(sampler2DShadow map, Light light, vec3 position, vec3 normal) {
    vec3 at = light.mapFromView * vec4(liftedPoint(position, normal, light.texel.x), 1.0);
    float sum = 0.0;
    for (int tap = 0; tap < shadowTapCount; ++tap) {
        sum += textureLod(map, vec3(at.xy + shadowTaps[tap] * shadowTexels * light.texel.y, min(at.z, 1.0)), 0.0);
    }
    return sum / float(shadowTapCount);
}

float visibilityOf(samplerCubeShadow map, Light light, vec3 position, vec3 normal) {
    float texelSize = light.texel.x * distance(position, light.place.xyz);
    vec3 ray = light.mapFromView * vec4(liftedPoint(position, normal, texelSize), 1.0);
    vec3 right = normalize(cross(ray, vec3(0.31, 0.89, 0.33))) * texelSize * shadowTexels;
    vec3 up = cross(normalize(ray), right);
    float sum = 0.0;
    for (int tap = 0; tap < shadowTapCount; ++tap) {
        vec3 at = ray + right * shadowTaps[tap].x + up * shadowTaps[tap].y;
        float depth = light.depthTerms.x + light.depthTerms.y / max(abs(at.x), max(abs(at.y), abs(at.z)));
        sum += texture(map, vec4(at, min(depth, 1.0)));
    }
    return sum / float(shadowTapCount);
}

#ifdef SHADOW_MAP_0
uniform SHADOW_MAP_0 shadowMap0;
#endif
#ifdef SHADOW_MAP_1
uniform SHADOW_MAP_1 shadowMap1;
#endif
#ifdef SHADOW_MAP_2
uniform SHADOW_MAP_2 shadowMap2;
#endif
#ifdef SHADOW_MAP_3
uniform SHADOW_MAP_3 shadowMap3;
#endif

vec4 visibilitiesAt(vec3 position, vec3 normal) {
    vec4 visible = vec4(1.0);
#ifdef SHADOW_MAP_0
    visible.x = visibilityOf(shadowMap0, lights[0], position, normal);
#endif
#ifdef SHADOW_MAP_1
    visible.y = visibilityOf(shadowMap1, lights[1], position, normal);
#endif
#ifdef SHADOW_MAP_2
    visible.z = visibilityOf(shadowMap2, lights[2], position, normal);
#endif
#ifdef SHADOW_MAP_3
    visible.w = visibilityOf(shadowMap3, lights[3], position, normal);
#endif
    return visible;
}

// Shadows are looked up off the mesh's own `normal`; the light falls on `lit`.
Lighting lightingAt(vec3 position, vec3 normal, vec3 lit, vec3 toEye, float takesShadows) {
    vec4 visible = mix(vec4(1.0), visibilitiesAt(position, normal), takesShadows);
    Lighting lighting = noLighting();
    for (int index = 0; index < LIGHT_COUNT; ++index) {
        vec3 toLight = lights[index].place.xyz - position * lights[index].place.w;
        float intensity = lights[index].power.x * lightFalloff(length(toLight), lights[index].power.y);
        lighting = withLight(lighting, lit, toEye, normalize(toLight), intensity, visible[index]);
    }
    return lighting;
}
