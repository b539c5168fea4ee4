// Strokes that are turned and bent in screen space, after Lengyel, Umenhoffer and Szécsi.
#include "strokes/features.glsl"

// The greatest demand along a stroke. One that starts in the light may still be needed further on.
float demandAlong(Seed seed, Mark mark) {
    float demand = seed.record.demand;
    for (float share = -0.4; share < 0.5; share += 0.16) {
        Record other = recordAt(seed.pixel + ivec2(round(alongArc(mark.axis, mark.bend, share * mark.size.x))));
        demand = max(demand, other.part == seed.record.part ? other.demand : 0.0);
    }
    return demand;
}

// The turn of the layer that a stroke belongs to. Those that only dark tones need cross the first ones.
float layerAngle(Seed seed, float chance) {
    float entersAt = 1.0 - exp(-seed.priority / demandFor(1.0));
    float firstEnds = 1.0 - material_crossing;
    bool crosses = entersAt > firstEnds && material_crossing > 0.0;
    bool third = entersAt > mix(firstEnds, 1.0, 0.55) && chance < 0.6;
    return crosses ? radians(material_crossAngle) * (third ? -0.6 : 1.0) : 0.0;
}

Mark styleMark(Seed seed) {
    vec4 chance = chancesOf(seed.key);
    vec4 hand = (2.0 * chancesOf(seed.key + 0x9e3779b9u) - 1.0) * material_wobble;
    float typical = material_strokeLength * pixelScale;
    Gradients here = sobelAt(seed.pixel, seed.record, 0.0);
    Heading heading = headingAt(seed.pixel, seed.record, here, 0.3 * typical);

    float layer = layerAngle(seed, chance.x);
    Mark mark;
    mark.axis = turned(heading.axis, layer + 0.22 * hand.x);
    mark.size = vec2(typical * mix(0.7, 1.3, chance.y), material_strokeWidth * pixelScale * (1.0 + 0.6 * hand.y));
    mark.size.y *= clamp(seed.record.demand, 1.0, mostSwell);
#ifdef FOLLOWS_CONSTANT
    float bend = 0.0;
#else
    float bend = layer == 0.0 ? heading.bend : surfaceBend(mark.axis, seed.record.normal, here.normal);
#endif
    float mostBend = radians(material_maxBend) / mark.size.x;
    mark.bend = clamp(bend + 0.6 * hand.z / typical, -mostBend, mostBend);

    mark.flip = vec2(chance.z < 0.5 ? 1.0 : -1.0, fract(chance.z * 2.0) < 0.5 ? -1.0 : 1.0);
    mark.color = seed.color;
    mark.opacity = markOpacity();
    mark.slip = round(mark.axis * hand.w * 0.25 * typical);
    mark.depthGap = 0.8 * mark.size.x * depthPerPixel(seed.record);
    mark.size *= presenceOf(seed.priority, demandAlong(seed, mark)) > 0.0 ? 1.0 : 0.0;
    return mark;
}
