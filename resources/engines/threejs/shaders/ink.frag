// Hatches any mesh in the sum of the scene's lights. Written by Burin from the sources of its own renderer.
#include "view.glsl"
#include <common>
#include <packing>
#include <uv_pars_fragment>
#include <lightmap_pars_fragment>
#include <cube_uv_reflection_fragment>
#include <envmap_common_pars_fragment>
#include <envmap_physical_pars_fragment>
#include <fog_pars_fragment>
#include <lights_pars_begin>
#include <shadowmap_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
#include "varyings.glsl"

uniform sampler2D baseTexture, normalTexture, occlusionTexture, finishTexture, emissionTexture, strokeTexture;
uniform bool baseIsLinear;
uniform float opacity;
uniform float seconds;
uniform vec4 bulbs[4]; // Where the exported scene's own bulbs hang, and their ranges.

#define MAP_AT(name, place) texture(name, place)
#define MAP_BLURRED(name, place, bias) texture(name, place, bias)
#define MAP_LEVEL(name, place, level) textureLod(name, place, level)
#define MAP_SIZE(name) vec2(textureSize(name, 0))
#define SRGB_TEXEL(color) (baseIsLinear ? srgbOf(color) : color)
#define ATLAS_AT(name, place) textureLod(name, place, 0.0)
#include "stored.glsl"
#include "engine/surface.glsl"

#if NUM_POINT_LIGHTS > 0
// three.js does not dim those bulbs, so that they can fall off as they do in Burin.
void getBulbInfo(PointLight bulb, vec3 position, out IncidentLight light) {
    getPointLightInfo(bulb, position, light);
    for (int index = 0; index < 4; index++) {
        bool isOwn = distance((viewMatrix * vec4(bulbs[index].xyz, 1.0)).xyz, bulb.position) < 1e-4 * length(bulb.position);
        light.color *= isOwn ? lightFalloff(distance(bulb.position, position), bulbs[index].w) : 1.0;
    }
}
#define getPointLightInfo getBulbInfo
#endif

#if defined(USE_SHADOWMAP) && NUM_DIR_LIGHT_SHADOWS > 0
uniform mat4 directionalShadowMatrix[NUM_DIR_LIGHT_SHADOWS];
#endif
#if defined(USE_SHADOWMAP) && NUM_POINT_LIGHT_SHADOWS > 0
uniform mat4 pointShadowMatrix[NUM_POINT_LIGHT_SHADOWS];
#endif

Lighting summed;
float unshadowed = 1.0; // ink_material.js has three.js put each light's shadow here.

void addLight(IncidentLight light, vec3 normal, vec3 toEye) {
    float intensity = light_sceneLights * brightnessOf(light.color) / PI;
    summed = withLight(summed, normal, toEye, light.direction, intensity, mix(1.0, unshadowed, part_shadow.x));
    unshadowed = 1.0;
}

#define RE_Direct(light, position, normal, toEye, coat, material, reflected) addLight(light, normal, toEye)
#define RE_IndirectDiffuse

void main() {
    vec4 diffuseColor = vec4(1.0);
#include <clipping_planes_fragment>
#include <logdepthbuf_fragment>
    Fragment here;
    here.stored = Stored(storedVectors[0], storedVectors[1], storedVectors[2], storedVectors[3], storedVectors[4],
                         storedVectors[5]);
    here.position = viewPosition;
    // A geometry may have no normals.
    here.normal = normalize(length(viewNormal) > 0.01 ? viewNormal : cross(dFdx(viewPosition) * 1e3, dFdy(viewPosition) * 1e3));
    here.toEye = towardsEye(viewPosition);
    here.uvs = bothUvs;
    here.tint = vertexTint;
    here.pixel = gl_FragCoord.xy - viewport.xy - 0.5 * viewport.zw;
    here.pixelSize = pixelSizeAt(viewPosition);
    here.pixelScale = viewport.w / 1080.0;
    here.seconds = seconds;
    here.subjectDepth = subjectDepth();
    Prepared ready = preparedOf(here);

    summed = noLighting();
    vec3 normal = ready.lit;
    vec3 vViewPosition = -viewPosition;
    vec4 toSeenSide = vec4((ready.normal - here.normal) * mat3(viewMatrix), 0.0);
    // Only the older revisions of three.js keep the environment's light apart, in a variable that hides this one.
    vec3 iblIrradiance = vec3(0.0);
    {
// The newer ones would prepare the highlights of a standard material here.
#undef STANDARD
#include <lights_fragment_begin>
#define STANDARD
#include <lights_fragment_maps>
        Lighting ambient = ambientLighting(brightnessOf(irradiance + iblIrradiance) / PI);
        summed.diffuse += ambient.diffuse;
        summed.modelled += ambient.modelled;
    }
    gl_FragColor = vec4(linearOf(inkedColor(ready, summed)), opacity);
    if (ready.opacity < part_shadow.y) {
        discard;
    }
#include <tonemapping_fragment>
#include <colorspace_fragment>
#include <fog_fragment>
}
