// Hatches any mesh in the sum of the game's lights. fragment() draws it in the ambient light alone, and each light()
// replaces that with the hatching of the sum so far.
shader_type spatial;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
render_mode cull_disabled, skip_vertex_transform, specular_occlusion_disabled;
#else
render_mode cull_disabled, skip_vertex_transform, ambient_light_disabled;
#endif

#include "godot.glsl"

group_uniforms Uniforms.Textures;
/** The model's colours. They darken the tone as far as material_texture says. */
uniform sampler2D baseTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
uniform sampler2D normalTexture : hint_normal, filter_linear_mipmap, repeat_enable;
uniform sampler2D occlusionTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
uniform sampler2D finishTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
uniform sampler2D emissionTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
uniform sampler2D strokeTexture : hint_default_white, filter_linear, repeat_enable;
group_uniforms;

#define MAP_AT(map, place) texture(map, place)
#define MAP_BLURRED(map, place, bias) texture(map, place, bias)
#define MAP_LEVEL(map, place, level) textureLod(map, place, level)
#define MAP_SIZE(map) vec2(textureSize(map, 0))
#define SRGB_TEXEL(color) color
#define ATLAS_AT(map, place) textureLod(map, place, 0.0)
#include "stored.glsl"
#include "engine/surface.glsl"
#include "lamps.glsl"

// Godot has room for sixteen vectors, and counts those that go from fragment() to light() too.
varying vec4 storedCoordinates;
varying vec4 storedRest;
varying vec4 storedLineGradient;
varying vec4 storedCrossGradient;
varying vec4 storedLean;
varying vec4 storedOverlap;
varying vec4 readySlopes;
varying vec4 readyEvenSlopes;
varying vec4 readyOverlapChanges;
varying vec4 readyOverlapGradient;
varying vec4 readyCoordinatesAndTones;
varying vec4 readyRelief;
varying vec4 readyFinish;
varying vec4 readyPosition;
varying vec4 readyRestGradient;
varying vec4 readyShown;

void vertex() {
    Stored stored = STORED_HERE;
    storedCoordinates = stored.coordinates;
    storedRest = stored.rest;
    storedLineGradient = stored.lineGradient;
    storedCrossGradient = stored.crossGradient;
    storedLean = stored.lean;
    storedOverlap = stored.overlap;
    VERTEX = (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz;
    VERTEX += nudgeAt(VERTEX, isPerspective(PROJECTION_MATRIX), extrasOf(CUSTOM0, CUSTOM1, CUSTOM2).y);
    NORMAL = normalize(MODELVIEW_NORMAL_MATRIX * NORMAL);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
    // This renderer looks shadows up just off the front of a vertex, where the lit back of a sheet would find its own.
    TANGENT = NORMAL;
    vec2 facings = vec2(dot(NORMAL, towardsEye(VERTEX, PROJECTION_MATRIX)), dot(NORMAL, mat3(VIEW_MATRIX) * scene_key));
    NORMAL *= max(facings.x, facings.y) < 0.0 ? -1.0 : 1.0;
#endif
}

void fragment() {
    Fragment here;
    here.stored = Stored(storedCoordinates, storedRest, storedLineGradient, storedCrossGradient, storedLean, storedOverlap);
    here.position = VERTEX;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
    here.normal = normalize(TANGENT);
#else
    here.normal = normalize(FRONT_FACING ? NORMAL : -NORMAL);
#endif
    here.toEye = towardsEye(VERTEX, PROJECTION_MATRIX);
    here.uvs = vec4(UV, UV2);
    here.tint = COLOR.rgb;
    here.pixel = (SCREEN_UV - 0.5) * VIEWPORT_SIZE * vec2(1.0, -1.0);
    here.pixelSize = pixelSizeAt(VERTEX, PROJECTION_MATRIX, VIEWPORT_SIZE);
    here.pixelScale = VIEWPORT_SIZE.y / 1080.0;
    here.seconds = scene_light.w;
    here.subjectDepth = -(VIEW_MATRIX * vec4(scene_subject.xyz, 1.0)).z;
    Prepared ready = preparedOf(here);
    vec3 shown = inkedColor(ready, ambientLighting(scene_light.x));

    readySlopes = vec4(ready.spot.line.slope, ready.spot.crossing.slope);
    readyEvenSlopes = vec4(ready.spot.line.evenSlope, ready.spot.crossing.evenSlope);
    readyOverlapChanges = vec4(ready.overlap.changeX, ready.overlap.changeY);
    readyOverlapGradient = vec4(ready.overlap.restGradient, float(ready.overlap.sets));
    readyCoordinatesAndTones = vec4(ready.spot.line.at, ready.spot.crossing.at, ready.ownTones);
    readyRelief = vec4(ready.form.lean, ready.form.height);
    readyFinish = vec4(ready.form.occlusion, ready.form.roughness, ready.form.metalness, ready.form.emission);
    readyPosition = vec4(VERTEX, ready.form.roundness);
    readyRestGradient = vec4(ready.spot.restGradient, ready.facingEye);
    readyShown = vec4(shown, ready.fade);
    BACKLIGHT = ready.color;
    NORMAL = ready.lit;
    ALBEDO = vec3(0.0);
    EMISSION = outputOf(shown);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
    // Too faint to see. It tells light() that it is still in the first pass.
    RADIANCE = vec4(vec3(1e-5), 1.0);
#else
    SPECULAR = 0.0;
#endif
    if (ready.opacity < part_shadow.y) {
        discard;
    }
}

void light() {
    vec3 position = readyPosition.xyz;
    int lamp = LIGHT_IS_DIRECTIONAL && !drawsInSrgb ? -1 : lampTowards(LIGHT, LIGHT_IS_DIRECTIONAL, position, VIEW_MATRIX);
    float intensity = brightnessOf(LIGHT_COLOR) / PI;
    float visibility = mix(1.0, ATTENUATION, part_shadow.x);
    if (!LIGHT_IS_DIRECTIONAL) {
        bool isBulb = lamp >= 0 && scene_lamps[3 * max(lamp, 0) + 1].w >= 0.0;
        intensity = isBulb ? lampIntensity(lamp, wayToLamp(lamp, position, VIEW_MATRIX), VIEW_MATRIX) : intensity * ATTENUATION;
        visibility = isBulb ? visibility : 1.0;
    }
    if (intensity > 1e-4) {
        Stored stored = Stored(storedCoordinates, storedRest, storedLineGradient, storedCrossGradient, storedLean, storedOverlap);
        Prepared ready;
        ready.spot = Spot(Track(readyCoordinatesAndTones.x, part_lines.x, readySlopes.xy, readyEvenSlopes.xy),
                          Track(readyCoordinatesAndTones.y, part_lines.y, readySlopes.zw, readyEvenSlopes.zw),
                          grainPlace(stored, readyCoordinatesAndTones.xy), readyRestGradient.xyz,
                          pixelSizeAt(position, PROJECTION_MATRIX, VIEWPORT_SIZE) / storedOverlap.w,
                          VIEWPORT_SIZE.y / 1080.0, scene_light.w);
        ready.overlap = Overlap(storedOverlap.xy, readyOverlapChanges.xy, readyOverlapChanges.zw, readyOverlapGradient.xyz,
                                clamp(storedOverlap.z, 0.0, 1.0), int(readyOverlapGradient.w));
        ready.form = Form(readyRelief.xyz, readyRelief.w, readyPosition.w, readyFinish.x, readyFinish.y, readyFinish.z,
                          readyFinish.w);
        ready.ownTones = readyCoordinatesAndTones.zw;
        ready.color = BACKLIGHT;
        ready.facingEye = readyRestGradient.w;
        ready.fade = readyShown.w;
        ready.painted = storedCoordinates.z;
        ready.mask = storedLean.w;
        ready.pixel = (SCREEN_UV - 0.5) * VIEWPORT_SIZE * vec2(1.0, -1.0);

        vec3 toEye = towardsEye(position, PROJECTION_MATRIX);
        Lighting before = ambientLighting(scene_light.x);
        if (DIFFUSE_LIGHT.x > 0.0) {
            before = unfoldedLighting(DIFFUSE_LIGHT);
        }
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
        // A light with shadows has a pass of its own, which is added to the picture in sRGB. It adds the paper that it
        // opens in the hatching of the lamps before it.
        bool isAdded = DIFFUSE_LIGHT.x == 0.0 && SPECULAR_LIGHT.g == 0.0;
        for (int other = 0; other < (isAdded ? max(lamp, int(scene_light.z)) : 0); other++) {
            vec3 way = wayToLamp(other, position, VIEW_MATRIX);
            before = withLight(before, NORMAL, toEye, normalize(way), light_sceneLights * lampIntensity(other, way, VIEW_MATRIX), 1.0);
        }
#endif
        Lighting after = withLight(before, NORMAL, toEye, LIGHT, light_sceneLights * intensity, visibility);
        DIFFUSE_LIGHT = foldedLighting(after, ready.form.lean);
        vec3 shown = readyShown.rgb;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
        vec3 color = shown;
        for (int turn = isAdded && max(lamp, int(scene_light.z)) > 0 ? 0 : 1; turn < 2; turn++) {
            Lighting lighting = after;
            if (turn == 0) {
                lighting = before;
            }
            shown = color;
            color = inkedColor(ready, lighting);
        }
        SPECULAR_LIGHT = isAdded ? unbent(color - shown) : unbent(color) - unbent(shown);
#else
        SPECULAR_LIGHT = linearOf(inkedColor(ready, after)) - linearOf(shown);
#endif
    }
}
