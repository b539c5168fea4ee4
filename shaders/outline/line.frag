// Inks a piece of a line on a surface.
#include "outline/coverage.glsl"
#include "outline/line_sight.glsl"

flat in Mark fromMark;
flat in Mark toMark;

out vec2 ink;

void main() {
    vec2 from = fromMark.at + fromMark.sway - gl_FragCoord.xy;
    vec2 course = toMark.at + toMark.sway - gl_FragCoord.xy - from;
    float along = clamp(-dot(from, course) / max(dot(course, course), 1e-8), 0.0, 1.0);
    Mark mark = fromMark;
    mark.at = mix(fromMark.at, toMark.at, along);
    mark.pen.x = mix(fromMark.pen.x, toMark.pen.x, along);
    mark.nearness = mix(fromMark.nearness, toMark.nearness, along);
    mark.kept = mix(fromMark.kept, toMark.kept, along);
    ink = coverageOf(vec4(from + along * course, radiusShown(mark), along < 0.5 ? fromMark.pen.y : toMark.pen.y));
}
