// Dabs that each take one colour from under their centre, after Buchin and Walther (2003).

// Another hue and a slightly other value, such that many dabs mix to the colour again.
vec3 dividedColor(vec3 color, vec4 chance) {
    vec3 hue = cos(6.2831853 * (chance.x + vec3(0.0, 1.0, 2.0) / 3.0));
    hue -= dot(hue, vec3(0.2126, 0.7152, 0.0722));
    vec3 room = 0.3 * min(color, 1.0 - color) + 0.12 * sqrt(color);
    return clamp(color + material_vibrancy * room * (1.3 * hue * chance.y + 1.6 * (chance.z - 0.5)), 0.0, 1.0);
}

Mark styleMark(Seed seed) {
    vec4 hand = (2.0 * chancesOf(seed.key) - 1.0) * material_wobble;
    // A dab grows in, since a faint one would mix with those below it.
    float area = presenceOf(seed.priority, seed.record.demand) * clamp(seed.record.demand, 1.0, mostSwell);
    float diameter = material_dabSize * pixelScale * sqrt(area) * (1.0 + 0.35 * hand.x);

    Mark mark;
    // Halton points fall into rows, which dabs are small enough to show.
    float stray = material_dabSize * pixelScale * min(2.0 * material_wobble, 0.6);
    mark.shift = (chancesOf(seed.key + 0x3c6ef372u).xy - 0.5) * stray;
    mark.axis = turned(vec2(1.0, 0.0), 3.1415927 * hand.y);
    mark.bend = 0.0;
    mark.size = diameter * vec2(1.0 + 0.3 * abs(hand.z), 1.0 - 0.23 * abs(hand.z));
    mark.flip = vec2(1.0, -1.0);
    mark.color = material_stipple ? seed.color : dividedColor(seed.color, chancesOf(seed.key + 0x9e3779b9u));
    mark.opacity = 1.0;
    mark.priority = seed.priority;
    mark.slip = vec2(0.0);
    mark.depthGap = 0.0;
    return mark;
}
