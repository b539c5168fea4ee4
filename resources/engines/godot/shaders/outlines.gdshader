// Draws the outlines for one camera, after all that is opaque and before all that is not.
shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_never, depth_test_disabled, skip_vertex_transform;

#include "digits.glsl"

uniform sampler2D sceneDepth : hint_depth_texture, filter_nearest, repeat_disable;
group_uniforms Uniforms.Set_by_scripts;
uniform sampler2D surfaces : hint_default_black, filter_nearest, repeat_disable;
uniform sampler2D traits : hint_default_black, filter_nearest, repeat_disable;
uniform sampler2D parts : filter_nearest, repeat_disable; // The rest of each part's record, by its number.
uniform bool outlinesEverything;
uniform vec4 keyAndBoldest;
uniform vec4 cameraPlace;   // W is how far from it a camera may stand, and negative if only the aspect counts.
uniform vec4 cameraHeading; // W is the slope of its lens.
uniform vec2 cameraSize;
group_uniforms;

float storedDepth(vec2 place) {
    return textureLod(sceneDepth, place, 0.0).r;
}

const float samplesPerPixel = 2.0;
// The number of what has no twin.
#define UNRECORDED 1.0

vec2 traitsAt(vec2 place) {
    return traitsOfColor(textureLod(traits, place, 0.0).rgb);
}

// The first of each pixel's samples lies at its centre.
vec4 surfaceAt(vec2 place) {
    return vec4(surfaceOfColor(textureLod(surfaces, place - 0.25 / cameraSize, 0.0).rgb), floor(0.5 * traitsAt(place).x + 0.1));
}

vec4 recordAt(vec2 place, float depth) {
    vec2 own = traitsAt(place);
    // Something that is not chosen may stand in front.
    float number = surfaceAt(place).x * step(own.y - 0.25, depthStepOf(depth));
    number = max(number, UNRECORDED * float(outlinesEverything));
    return vec4(2.0 * (number + fract(0.5 * own.x) * sign(number)), texelFetch(parts, ivec2(int(number), 0), 0).xyz);
}

#include "engine/outline.glsl"

void vertex() {
    bool isOwn = abs(VIEWPORT_SIZE.x * cameraSize.y / (VIEWPORT_SIZE.y * cameraSize.x) - 1.0) < 0.02;
    if (cameraPlace.w >= 0.0) {
        isOwn = isOwn && distance(INV_VIEW_MATRIX[3].xyz, cameraPlace.xyz) <= cameraPlace.w &&
                distance(INV_VIEW_MATRIX[2].xyz, cameraHeading.xyz) < 1e-3 &&
                abs(abs(PROJECTION_MATRIX[1].y) / cameraHeading.w - 1.0) < 0.02;
    }
    POSITION = vec4(isOwn ? VERTEX.xy : vec2(0.0), 0.5, 1.0);
}

void fragment() {
    Lens lens;
    lens.size = VIEWPORT_SIZE;
    lens.perspective = isPerspective(PROJECTION_MATRIX);
    vec4 near = INV_PROJECTION_MATRIX * vec4(-1.0, -1.0, 1.0, 1.0);
    vec4 far = INV_PROJECTION_MATRIX * vec4(1.0, 1.0, CLIP_SPACE_FAR, 1.0);
    lens.viewFromPixel = vec4((far.xy - near.xy) / VIEWPORT_SIZE, near.xy);
    lens.farDepth = -far.z;
    lens.depthTerms = lens.perspective ? vec3(near.w - far.w, far.w, 0.0) : vec3(near.z - far.z, 0.0, 0.0);
    lens.toKey = mat3(VIEW_MATRIX) * keyAndBoldest.xyz;
    lens.subjectDepth = -(VIEW_MATRIX * vec4(scene_subject.xyz, 1.0)).z;
    mat4 rows = transpose(INV_VIEW_MATRIX);
    lens.worldX = rows[0];
    lens.worldY = rows[1];
    lens.worldZ = rows[2];
    lens.boldest = keyAndBoldest.w;

    vec2 pixel = floor(SCREEN_UV * VIEWPORT_SIZE) + 0.5;
    vec3 drawn = outlineAt(lens, pixel);
    vec4 color = outlineColor(lens, pixel, drawn, !drawsInSrgb);
    ALBEDO = outputOf(color.rgb);
    ALPHA = color.a;
    // The game's fog is reckoned at this point, so a line fades with its object. The page stays clear.
    vec3 ray = vec3(pixel * lens.viewFromPixel.xy + lens.viewFromPixel.zw, -1.0);
    float depth = drawn.x > 0.0 && !(outline_paper && storedDepth(SCREEN_UV) == 0.0) ? depthOf(lens, drawn.z) : 1e-3;
    LIGHT_VERTEX = lens.perspective ? ray * depth : vec3(ray.xy, -depth);
    if (color.a <= 0.0) {
        discard;
    }
}
