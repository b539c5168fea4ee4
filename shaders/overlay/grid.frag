// The ground plane's grid, fading with distance from the camera's target.
#include "camera.glsl"

uniform mat4 clipFromView;
uniform mat4 gridFromView; // Y is the height; X and Z count in cells from a major line near the target.
uniform vec2 axisLines;    // Where the world's Z and X axes lie in the grid.

out vec4 color;

float linesAt(vec2 at, vec2 perPixel) {
    vec2 pixels = abs(fract(at + 0.5) - 0.5) / perPixel;
    vec2 lines = clamp(1.0 - pixels, 0.0, 1.0) * (1.0 - smoothstep(0.08, 0.3, perPixel));
    return max(lines.x, lines.y);
}

void main() {
    vec2 sideways = (gl_FragCoord.xy + pixelOrigin) * pixelSize;
    vec3 origin = perspective ? vec3(0.0) : vec3(sideways, 0.0);
    vec3 ray = vec3(perspective ? sideways : vec2(0.0), -1.0);
    float depth = -(gridFromView * vec4(origin, 1.0)).y / (gridFromView * vec4(ray, 0.0)).y;
    vec3 point = origin + ray * depth;
    vec2 at = (gridFromView * vec4(point, 1.0)).xz;
    vec2 perPixel = max(fwidth(at), 1e-9);

    vec2 axes = clamp(1.3 - abs(at - axisLines) / perPixel, 0.0, 1.0);
    color = vec4(0.35, 0.42, 0.52, 1.0) * max(0.22 * linesAt(at, perPixel), 0.5 * linesAt(at / 10.0, perPixel / 10.0));
    color = mix(mix(color, vec4(0.2, 0.4, 0.8, 0.9), axes.x), vec4(0.8, 0.2, 0.2, 0.9), axes.y);
    float fade = 1.0 - smoothstep(0.4, 1.5, distance(point, vec3(0.0, 0.0, -1.0)));
    color = (depth > 0.0 || !perspective) && fade > 0.0 ? color * fade : vec4(0.0);

    // Pushed back a little, so that a floor at height 0 hides it cleanly.
    vec4 clip = clipFromView * vec4(point + ray * 1e-3, 1.0);
    gl_FragDepth = clamp(0.5 * clip.z / clip.w + 0.5, 0.0, 1.0);
}
