// Shows one of the quantities that the drawing is made from. One SHOW_ name is defined.
#include "surface/shaded.glsl"

uniform mat3 worldFromView;
uniform mat4 boundsFromView;
uniform vec2 subjectDepths;

out vec4 color;

void main() {
    Shaded shaded = shadeFragment();
    vec3 normal = shaded.normal;
#if defined(SHOW_TONE)
    color.rgb = vec3(shaded.tone);
#elif defined(SHOW_DIRECTION)
    color.rgb = worldFromView * normalize(viewDirectionAndMask.xyz + 1e-9) * 0.5 + 0.5;
#elif defined(SHOW_NORMAL)
    color.rgb = worldFromView * mappedNormal(visibleNormal()) * 0.5 + 0.5;
#elif defined(SHOW_DEPTH)
    color.rgb = vec3((-viewPosition.z - subjectDepths.x) / (subjectDepths.y - subjectDepths.x));
#elif defined(SHOW_POSITION)
    color.rgb = (boundsFromView * vec4(viewPosition, 1.0)).xyz;
#elif defined(SHOW_ID)
    // An odd factor gives every id another colour, and this one sets those that follow each other far apart.
    color.rgb = vec3(uvec3(uint(instanceFacts.x) * 0x9e47cdu) >> uvec3(16u, 8u, 0u) & 255u) / 255.0;
#else
    vec3 toLight = normalize(lights[0].place.xyz - viewPosition * lights[0].place.w + 1e-9);
    color.rgb = vec3(0.5 + 0.38 * dot(normal, toLight));
#endif
    color.a = 1.0;
}
