// Prepares a surface for scattered marks: lays its ground, and records what the marks will read.
#include "surface/shaded.glsl"
#include "strokes/demand.glsl"
#include "strokes/record.glsl"

uniform int slot;

layout(location = 0) out vec4 marks;
layout(location = 1) out vec4 shading;
layout(location = 2) out uvec4 record;
layout(location = 3) out vec4 color;

// Hemisphere lighting has a gradient on the unlit side too, where the tone has none.
float smoothLuminance(Shaded shaded) {
#ifdef PICTURE
    // A picture has noise and texture, so its gradients must be steeper to be believed.
    return 0.5 * luminanceOf(pictureColor(max(material_featureSize * pixelScale, 1.0)));
#else
    float sum = 0.0;
    float weights = 1e-6;
    for (int index = 0; index < LIGHT_COUNT; ++index) {
        vec3 toLight = normalize(lights[index].place.xyz - viewPosition * lights[index].place.w);
        sum += lights[index].power.x * (0.5 + 0.5 * dot(shaded.normal, toLight));
        weights += lights[index].power.x;
    }
    return sum / weights;
#endif
}

// Turns the ray onto the Z axis, so that weak perspective holds all over a wide picture.
vec2 normalAlongRay(Shaded shaded) {
    vec3 ray = shaded.toEye;
    return shaded.normal.xy - ray.xy * (dot(shaded.normal, ray) + shaded.normal.z) / (1.0 + ray.z);
}

void main() {
    Shaded shaded = shadeFragment();
    float density = densityOf(1.0 - shaded.tone);
    vec4 ground = withDrawing(washMarks());
#ifdef DABS
    // Evenly spread dots hardly overlap until they are dense.
    float demand = material_stipple ? mix(1.0 - shaded.tone, density, 0.55) / seededDensity : 1.0;
    vec3 paint = modelColor() * mix(material_shadeColor, material_lightColor, shaded.tone);
#ifdef PICTURE
    paint = mix(material_shadeColor, material_lightColor, pictureColor(1.0) * material_tone);
#endif
    color = vec4(material_stipple ? material_shadeColor : paint, 1.0);
    marks = ground;
#else
    float demand = demandFor(density);
    color = vec4(strokeColor(modelColor()), 1.0);
    // What the strokes cannot reach is rubbed in under them.
    float reached = min(mostSwell * seededDensity, darkestDensity);
    marks = over(color * (1.0 - exp(min(reached - density, 0.0))), ground);
    demand = min(demand, demandFor(reached));
#endif
    shading = shadingOf(shaded);

    vec2 slope = shaded.spot.line.evenSlope;
    float lineAngle = mod(atan(slope.x, -slope.y + 1e-20), 3.1415927);
    record = packRecord(Record(-viewPosition.z, normalAlongRay(shaded), smoothLuminance(shaded), int(instanceFacts.x),
                               slot, lineAngle, demand));
}
