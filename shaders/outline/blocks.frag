// Tells for each block of 4 x 4 pixels whether it may hold an edge. It errs towards yes.
// An edge of any length crosses the block's rim, so the rim is read whole and the inside only at every other sample.
#include "camera.glsl"
#include "outline/sample.glsl"
#include "outline/traits.glsl"

uniform float leastBend; // The distance between two normals.
uniform float leastGap; // In pixels.

out vec4 busy;

struct Plane {
    float nearness;
    vec2 slope;
};

struct Survey {
    vec3 least; // The flattened normal, and the id.
    vec3 most;
    float offPlane;
};

void visit(inout Survey survey, Plane plane, vec2 corner, vec2 offset) {
    uvec2 record = recordAt(corner + offset);
    vec3 form = vec3(flatNormalOf(record), float(idOf(record)));
    survey.least = min(survey.least, form);
    survey.most = max(survey.most, form);
    survey.offPlane = max(survey.offPlane, abs(uintBitsToFloat(record.x) - plane.nearness - dot(plane.slope, offset)));
}

void main() {
    // The rim lies one sample outside the block, as far as the pixels in it look.
    const float side = float(4 * SAMPLES + 1);
    vec2 corner = floor(gl_FragCoord.xy) * (side - 1.0) - 0.5;
    Plane plane;
    plane.nearness = sampleAt(corner).nearness;
    plane.slope = vec2(sampleAt(corner + vec2(side, 0.0)).nearness, sampleAt(corner + vec2(0.0, side)).nearness);
    plane.slope = (plane.slope - plane.nearness) / side;

    Survey survey = Survey(vec3(1e9), vec3(-1e9), 0.0);
    for (float along = 0.0; along < side; ++along) {
        visit(survey, plane, corner, vec2(along, 0.0));
        visit(survey, plane, corner, vec2(side, along));
        visit(survey, plane, corner, vec2(side - along, side));
        visit(survey, plane, corner, vec2(0.0, side - along));
#if SAMPLES == 2
        visit(survey, plane, corner, 2.0 + 2.0 * vec2(along - 3.0 * floor(along / 3.0 + 0.1), floor(along / 3.0 + 0.1)));
#endif
    }
#if SAMPLES == 1
    visit(survey, plane, corner, vec2(2.0));
#endif
    vec3 range = survey.most - survey.least;
    float pixelDepth = pixelSize * pixelScale * (perspective ? plane.nearness : 1.0);
    // Normals differ by at most twice what their flat forms do, and less the more they lean.
    vec2 leastLean = clamp(vec2(0.0), survey.least.xy, survey.most.xy);
    bool bent = 2.0 * length(range.xy) > leastBend * (1.0 + dot(leastLean, leastLean));
    int id = int(survey.least.z);
    vec4 sheets = vec4(traitsAt(corner, id).sheet, traitsAt(corner + vec2(side, 0.0), id).sheet,
                       traitsAt(corner + side, id).sheet, traitsAt(corner + vec2(0.0, side), id).sheet);
    bool crossed = any(greaterThan(min(abs(sheets - sheets.yzwx), min(sheets, sheets.yzwx)), vec4(11.0)));
    // A gap leaves the plane by at least half its size. A curved surface leaves it too, but no small step would count there.
    float bend = length(range.xy);
    float allowed = bend < 0.02 ? 0.4 * leastGap : (bend < 0.05 ? 0.4 : 0.7);
    busy = vec4(range.z > 0.0 || bent || crossed || survey.offPlane > allowed * pixelDepth ? 1.0 : 0.0);
}
