// The screen-space features that turn and bend a stroke, after Lengyel, Umenhoffer and Szecsi.
#include "strokes/mark.glsl"

// Changes per pixel.
struct Gradients {
    vec2 luminance;
    mat2 normal; // From a step on screen to the change of the normal's X and Y.
    float support; // The share of the filter that lay on the surface.
};

struct Heading {
    vec2 axis;
    float bend;
    float trust; // From 0, where the feature says nothing, to about 1.
};

bool liesOn(Record other, Record seed, float pixels) {
    return other.part == seed.part && abs(other.depth - seed.depth) < 2.0 * pixels * depthPerPixel(seed);
}

// The Sobel filter as a weighted fit of a plane, so that it can leave out the taps that fall on other surfaces.
Gradients sobelAt(ivec2 pixel, Record seed, float away, float scale) {
    int radius = max(int(scale * material_featureSize * pixelScale + 0.5), 1);
    mat3 moments = mat3(1e-4);
    mat3 values = mat3(0.0);
    for (int tap = 0; tap < 9; ++tap) {
        ivec2 offset = ivec2(tap % 3, tap / 3) - 1;
        Record other = recordAt(pixel + offset * radius);
        ivec2 sobel = 2 - abs(offset);
        float weight = liesOn(other, seed, away + float(radius)) ? float(sobel.x * sobel.y) : 0.0;
        vec3 basis = vec3(offset, 1.0);
        moments += outerProduct(basis * weight, basis);
        values += outerProduct(basis * weight, vec3(other.normal - seed.normal, other.luminance - seed.luminance));
    }
    mat3 planes = inverse(moments) * values / float(radius);
    return Gradients(planes[2].xy, transpose(mat2(planes[0].xy, planes[1].xy)), moments[2].z / 16.0);
}

// A wide filter shows the large forms, and counts most where the surface has room for it.
Gradients blended(Gradients fine, Gradients wide) {
    float share = 0.8 * smoothstep(0.55, 0.9, wide.support);
    mat2 normal = fine.normal * (1.0 - share) + wide.normal * share;
    return Gradients(mix(fine.luminance, wide.luminance, share), normal, 1.0);
}

// The paper's correction for foreshortening: a step on screen is a longer one on a surface that turns away.
vec3 liftedStep(vec2 stride, vec2 normal) {
    return vec3(stride, -dot(normal, stride) * inversesqrt(max(1.0 - dot(normal, normal), 0.02)));
}

// The bend on screen of a line that is straight on the surface. None shows where it bends along the line of sight.
float surfaceBend(vec2 axis, vec2 normal, mat2 change) {
    return -dot(liftedStep(change * axis, normal), liftedStep(axis, normal)) * dot(normal, leftOf(axis));
}

// Lines have no sign, so they are averaged with their angles doubled.
vec2 doubled(vec2 line) {
    return vec2(line.x * line.x - line.y * line.y, 2.0 * line.x * line.y);
}

vec2 halved(vec2 twice) {
    return turned(vec2(1.0, 0.0), 0.5 * atan(twice.y, twice.x + 1e-30));
}

// The angle from one doubled line to another.
float turnBetween(vec2 from, vec2 to) {
    return 0.5 * atan(dot(leftOf(from), to), dot(from, to) + 1e-30);
}

// Per pixel of a picture that is 1080 high.
float trustIn(float change, float enough) {
    float ratio = change * pixelScale / enough;
    return ratio * ratio / (1.0 + ratio * ratio);
}

Heading constantHeading() {
    return Heading(turned(vec2(1.0, 0.0), radians(material_angle)), 0.0, 1.0);
}

// Across the fall of the light, and bent as that line of equal light is.
Heading luminanceHeading(ivec2 pixel, Record seed, Gradients here, float way, float enough) {
    vec2 axis = leftOf(normalize(here.luminance + vec2(0.0, 1e-12)));
    ivec2 stride = ivec2(round(axis * way));
    vec2 behind = doubled(leftOf(sobelAt(pixel - stride, seed, way, 1.5).luminance));
    vec2 ahead = doubled(leftOf(sobelAt(pixel + stride, seed, way, 1.5).luminance));
    vec2 sum = 2.0 * doubled(leftOf(here.luminance)) + behind + ahead;
    float most = 2.0 * dot(here.luminance, here.luminance) + length(behind) + length(ahead);
    float agreement = length(sum) / (most + 1e-30);
    float onSurface = 0.5 * sqrt(length(sum)) / length(liftedStep(leftOf(axis), seed.normal));

    vec2 mean = halved(sum);
    float bend = turnBetween(behind + 0.1 * sum, ahead + 0.1 * sum) / (1.5 * way) * agreement * agreement;
    return Heading(dot(mean, axis) < 0.0 ? -mean : mean, bend, trustIn(onSurface, enough) * agreement);
}

// Across the fall of the depth, which the normal gives without the facets of the mesh.
Heading depthHeading(Record seed, Gradients here) {
    float fall = length(seed.normal);
    vec2 axis = leftOf(seed.normal / max(fall, 1e-6));
    return Heading(axis, surfaceBend(axis, seed.normal, here.normal), smoothstep(0.0, 0.08, fall));
}

// Along the greatest curvature. The change of the normal over the screen is the surface's shape operator, in a
// foreshortened basis, so its eigenvectors are the principal directions as they appear.
Heading curvatureHeading(Record seed, Gradients here) {
    mat2 change = here.normal;
    float mean = 0.5 * (change[0].x + change[1].y);
    float spread = sqrt(max(mean * mean - determinant(change), 0.0));
    mat2 onto = change - mat2(mean < 0.0 ? mean + spread : mean - spread);
    vec2 axis = normalize((length(onto[0]) > length(onto[1]) ? onto[0] : onto[1]) + vec2(1e-12, 0.0));
    // A ball has no greatest curvature, and a plane none at all.
    float trust = trustIn(spread, 2e-4) * smoothstep(0.0, 0.9, spread / (abs(mean) + 1e-9));
    return Heading(axis, surfaceBend(axis, seed.normal, change), trust);
}

// Along the solved lines of the painted field.
Heading fieldHeading(ivec2 pixel, Record seed, float way) {
    vec2 axis = turned(vec2(1.0, 0.0), seed.lineAngle);
    float turn = 0.0;
    float span = 1e-3;
    for (float side = -1.0; side < 2.0; side += 2.0) {
        Record other = recordAt(pixel + ivec2(round(axis * way * side)));
        float change = mod(other.lineAngle - seed.lineAngle + 1.5707963, 3.1415927) - 1.5707963;
        float weight = liesOn(other, seed, way) && abs(change) < 0.9 ? 1.0 : 0.0;
        turn += weight * side * change;
        span += weight * way;
    }
    return Heading(axis, turn / span, 1.0);
}

// A weighted mean. The bend is kept as a vector, which has no sign to agree on.
struct Vote {
    vec2 line;
    vec2 bend;
    float weight;
};

Vote withVote(Vote vote, Heading heading, float weight) {
    return Vote(vote.line + weight * doubled(heading.axis), vote.bend + weight * heading.bend * leftOf(heading.axis),
                vote.weight + weight);
}

Vote withTrusted(Vote vote, Heading heading, float worth) {
    return withVote(vote, heading, pow(max(worth * heading.trust, 1e-6), 6.0));
}

// Where the feature says nothing, the constant direction stands in. `way` is how far to look along the stroke.
Heading headingAt(ivec2 pixel, Record seed, Gradients fine, Gradients here, float way) {
    Vote vote = withTrusted(Vote(vec2(0.0), vec2(0.0), 0.0), constantHeading(), 0.2);
#if defined(FOLLOWS_LUMINANCE)
    vote = withTrusted(vote, luminanceHeading(pixel, seed, here, way, 4e-4), 1.0);
#elif defined(FOLLOWS_DEPTH)
    vote = withTrusted(vote, depthHeading(seed, here), 1.0);
#elif defined(FOLLOWS_CURVATURE)
    vote = withTrusted(vote, curvatureHeading(seed, here), 1.0);
#elif defined(FOLLOWS_DIRECTION)
    vote = withTrusted(vote, fieldHeading(pixel, seed, way), 2.0);
#elif defined(FOLLOWS_BEST)
    // A curvature that is the same at two scales tells the form best, and a steep fall of light next. Elsewhere the
    // field leads, except about its poles.
    Heading curved = curvatureHeading(seed, here);
    curved.trust *= curved.trust * smoothstep(0.9, 1.0, abs(dot(curved.axis, curvatureHeading(seed, fine).axis)));
    Heading field = fieldHeading(pixel, seed, way);
    field.trust = 1.0 - smoothstep(0.3, 0.9, abs(field.bend) * way);
    vote = withTrusted(vote, curved, 0.85);
    vote = withTrusted(vote, luminanceHeading(pixel, seed, here, way, 3e-3), 0.75);
    vote = withTrusted(vote, field, 0.65);
    vote = withTrusted(vote, depthHeading(seed, here), 0.35);
#endif
    vec2 axis = halved(vote.line);
    return Heading(axis, dot(vote.bend, leftOf(axis)) / vote.weight, 1.0);
}
