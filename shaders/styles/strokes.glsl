// Strokes that are turned and bent in screen space, after Lengyel, Umenhoffer and Szecsi.
#include "strokes/features.glsl"

// What a stroke would meet on its way.
struct Course {
    float demand;   // The greatest. A stroke that starts in the light may still be needed further on.
    float priority; // It comes earlier by the share that it loses off its surface, so small things keep their tone.
};

Course courseOf(Seed seed, vec2 axis, float bend, float strokeLength) {
    float demand = seed.record.demand;
    float kept = 1.0;
    for (int tap = 0; tap < 6; ++tap) {
        float way = 0.135 * float(tap < 3 ? tap - 3 : tap - 2) * strokeLength;
        Record other = recordAt(seed.pixel + ivec2(round(alongArc(axis, bend, way))));
        bool belongs = other.part == seed.record.part;
        demand = max(demand, belongs ? other.demand : 0.0);
        kept += belongs ? 1.0 : 0.0;
    }
    return Course(demand, seed.priority * kept / 7.0);
}

// The turn of the layer that a stroke belongs to. Those that only dark tones need cross the first ones.
float layerAngle(float priority, float chance) {
    float entersAt = 1.0 - exp(-priority / demandFor(1.0));
    float firstEnds = 1.0 - material_crossing;
    bool crosses = entersAt > firstEnds && material_crossing > 0.0;
    bool third = entersAt > mix(firstEnds, 1.0, 0.55) && chance < 0.6;
    return crosses ? radians(material_crossAngle) * (third ? -0.6 : 1.0) : 0.0;
}

Mark styleMark(Seed seed) {
    vec4 chance = chancesOf(seed.key);
    vec4 hand = (2.0 * chancesOf(seed.key + 0x9e3779b9u) - 1.0) * material_wobble;
    float typical = material_strokeLength * pixelScale;
    Gradients fine = sobelAt(seed.pixel, seed.record, 0.0, 1.0);
    Gradients here = blended(fine, sobelAt(seed.pixel, seed.record, 0.0, 3.0));
    Heading heading = headingAt(seed.pixel, seed.record, fine, here, 0.3 * typical);

    float layer = layerAngle(courseOf(seed, heading.axis, heading.bend, typical).priority, chance.x);
    Mark mark;
    mark.shift = vec2(0.0);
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
    mark.opacity = material_opacity * markPressure();
    mark.slip = round(mark.axis * hand.w * 0.25 * typical);
    mark.depthGap = 0.8 * mark.size.x * depthPerPixel(seed.record);

    Course course = courseOf(seed, mark.axis, mark.bend, mark.size.x);
    mark.priority = course.priority;
    mark.size *= presenceOf(course.priority, course.demand) > 0.0 ? 1.0 : 0.0;
    return mark;
}
