// Lights and their shadow maps, in world space. The engine's script fills five rows for each light:
//   0       a direction (w = 0) or a position (w = 1)
//   1       intensity, range, and the size of a texel (for a bulb, at a distance of 1), which is 0 without shadows
//   2 to 4  the matrix from the world into the map; for a bulb, into a space where its reach is 1
// A bulb's six faces lie in one map, three to a row. The engine defines LAMP_MAP, lampRow, litAt and bulbDepth.
#include "hatch/tone.glsl"

vec3 bulbPlace(vec3 ray) {
    vec3 size = abs(ray);
    float major = max(size.x, max(size.y, size.z));
    vec3 axis = size.x == major ? vec3(1.0, 0.0, 0.0) : (size.y == major ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0));
    float way = sign(dot(ray, axis));
    vec3 up = vec3(0.0, 1.0 - axis.y, axis.y);
    vec2 inFace = vec2(dot(ray, cross(axis * way, up)), dot(ray, up)) / major;
    vec2 face = vec2(axis.y + 2.0 * axis.z, 0.5 - 0.5 * way);
    return vec3((face + 0.5 + 0.5 * clamp(inFace, -0.999, 0.999)) / vec2(3.0, 2.0), bulbDepth(major));
}

float lampVisibility(LAMP_MAP map, int lamp, vec3 position, vec3 normal) {
    const float sunMapSide = 2048.0;
    vec4 place = lampRow(5 * lamp);
    bool isBulb = place.w > 0.5;
    float radius = 0.7 + 5.0 * light_shadowSoftness;
    float texelSize = lampRow(5 * lamp + 1).z * (isBulb ? distance(position, place.xyz) : 1.0);
    // Lifting the point off the surface by the filter's reach is what prevents acne.
    vec4 lifted = vec4(position + normal * texelSize * (radius + 1.5), 1.0);
    vec3 at = vec3(dot(lampRow(5 * lamp + 2), lifted), dot(lampRow(5 * lamp + 3), lifted),
                   dot(lampRow(5 * lamp + 4), lifted));
    vec3 right = vec3(radius / sunMapSide, 0.0, 0.0);
    vec3 up = right.yxz;
    if (isBulb) {
        right = normalize(cross(at, vec3(0.31, 0.89, 0.33))) * texelSize * radius * lampRow(5 * lamp + 2).x;
        up = cross(normalize(at), right);
    }
    float sum = 0.0;
    vec2 offset = vec2(0.0, 0.0);
    for (int tap = 0; tap < 5; tap++) {
        vec3 tapped = at + right * offset.x + up * offset.y;
        tapped = isBulb ? bulbPlace(tapped) : tapped;
        sum += litAt(map, tapped.xy, min(tapped.z, 1.0));
        offset = tap == 0 ? vec2(0.92, 0.38) : vec2(-offset.y, offset.x);
    }
    return sum / 5.0;
}

Lighting lampLighting(int count, vec4 visible, vec3 position, vec3 normal, vec3 toEye) {
    Lighting lighting = noLighting();
    for (int lamp = 0; lamp < count; lamp++) {
        vec4 place = lampRow(5 * lamp);
        vec4 power = lampRow(5 * lamp + 1);
        vec3 toLight = place.xyz - position * place.w;
        float intensity = power.x * lightFalloff(length(toLight), power.y);
        lighting = withLight(lighting, normal, toEye, normalize(toLight), intensity, visible[lamp]);
    }
    return lighting;
}
