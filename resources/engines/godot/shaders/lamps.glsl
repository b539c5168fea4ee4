// Godot hands light() one light at a time. surroundings.gd tells the rest, in three rows for each lamp:
//   0  the direction towards a sun (w = 0), or a position (w = 1)
//   1  energy, range, decay; and for a bulb of the exported scene, which Godot must not dim, its range in Burin
//   2  the way a spot points, and the cosine of its angle
// Lamps without shadows come first.
#include "hatch/tone.glsl"

group_uniforms Uniforms.Set_by_scripts;
uniform vec4 scene_lamps[24];
uniform vec4 scene_light; // The ambient level, the number of lamps, the number without shadows, and the time.
group_uniforms;

vec3 wayToLamp(int lamp, vec3 position, mat4 viewFromWorld) {
    return (viewFromWorld * scene_lamps[3 * lamp]).xyz - position * scene_lamps[3 * lamp].w;
}

// The lamp that lies in this direction, or -1.
int lampTowards(vec3 toLight, bool isSun, vec3 position, mat4 viewFromWorld) {
    int found = -1;
    float best = 0.998;
    for (int lamp = 0; lamp < int(scene_light.y); lamp++) {
        float agreement = dot(normalize(wayToLamp(lamp, position, viewFromWorld)), toLight);
        if (agreement >= best && isSun == (scene_lamps[3 * lamp].w == 0.0)) {
            best = agreement;
            found = lamp;
        }
    }
    return found;
}

// As Godot lights a point that is in no shadow.
float lampIntensity(int lamp, vec3 way, mat4 viewFromWorld) {
    vec4 power = scene_lamps[3 * lamp + 1];
    vec4 cone = scene_lamps[3 * lamp + 2];
    if (scene_lamps[3 * lamp].w == 0.0 || power.w >= 0.0) {
        return power.x * lightFalloff(length(way), power.w);
    }
    float within = max(1.0 - pow(length(way) / power.y, 4.0), 0.0);
    float rim = (1.0 + dot(normalize(way), mat3(viewFromWorld) * cone.xyz)) / (1.0 - cone.w);
    return power.x * within * within * pow(max(length(way), 1e-4), -power.z) * (cone.w < -1.0 ? 1.0 : max(1.0 - rim, 0.0));
}

// DIFFUSE_LIGHT carries the sum from one light to the next, and has room for three numbers.
vec3 foldedLighting(Lighting lighting, vec3 lean) {
    float light = mix(lighting.diffuse, lighting.modelled + 0.3 * dot(lean, lighting.rake), material_modelling);
    return vec3(max(light, 1e-4), material_modelling > 0.0 ? lighting.facing : lighting.specular, lighting.mirrored);
}

Lighting unfoldedLighting(vec3 folded) {
    float glint = clamp(1.5 * pow(folded.z, 2.0 / (material_specularSize * material_specularSize)) - 0.2, 0.0, 1.0);
    Lighting lighting = noLighting();
    lighting.diffuse = folded.x;
    lighting.modelled = folded.x;
    lighting.facing = material_modelling > 0.0 ? folded.y : 0.0;
    lighting.specular = material_modelling > 0.0 ? glint : folded.y;
    lighting.mirrored = folded.z;
    return lighting;
}
