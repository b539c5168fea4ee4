// Puts the pen to one point of a line on a surface. The inputs are those of render/geometry/line_vertices.
#include "outline/line_mark.glsl"
#include "outline/pen.glsl"
#include "outline/surroundings.glsl"

layout(location = 0) in vec4 positionAndWeight;
layout(location = 1) in vec4 normalAndRoom;
layout(location = 2) in vec4 restAndLength;
layout(location = 3) in vec4 courseAndTip; // The way to the next point, or zero at the end; the distance to the nearer end.

uniform mat4 viewFromMesh;
uniform mat3 viewFromMeshNormals;
uniform float viewPerMesh;
uniform vec4 section; // In view space. What lies behind this plane is cut away.
uniform float lineWeight;
uniform float lineTaper;
uniform float lineFading; // How far from edge on the surface must be for the whole line to show.

vec2 pixelOf(vec3 position) {
    return position.xy / pixelSizeAt(position) - pixelOrigin;
}

// A tip is about as long as nine widths of the pen, and a dot has none.
float tipWeight(float pixelsPerUnit) {
    float pen = outline_width * pixelScale;
    float whole = restAndLength.w * pixelsPerUnit;
    float along = min(courseAndTip.w * pixelsPerUnit / max(min(9.0 * pen, 0.4 * whole), 1e-6), 1.0);
    return mix(1.0, along * (2.0 - along), outline_taper * lineTaper * smoothstep(pen, 3.0 * pen, whole));
}

Mark markHere() {
    vec3 position = (viewFromMesh * vec4(positionAndWeight.xyz, 1.0)).xyz;
    vec3 toEye = perspective ? -normalize(position) : vec3(0.0, 0.0, 1.0);
    vec3 normal = normalize(viewFromMeshNormals * normalAndRoom.xyz + 1e-20);
    float facing = dot(normal, toEye);
    float pixelsPerUnit = viewPerMesh / pixelSizeAt(position);
    // Foreshortening takes room too.
    float room = normalAndRoom.w * pixelsPerUnit * sqrt(abs(facing)) / (lineWeight * outline_width * pixelScale);
    float shown = lineFading > 0.0 ? smoothstep(0.2 * lineFading, lineFading, abs(facing)) * smoothstep(0.7, 2.2, room) : 1.0;

    Mark mark;
    mark.at = pixelOf(position);
    mark.nearness = -position.z > depthRange.x ? nearnessAt(position) : 0.0;
    mark.slack = (1.5 + 0.0005 * pixelsPerUnit) * pixelSize * (perspective ? mark.nearness : 1.0);
    mark.kept = dot(section, vec4(position, 1.0));
    vec2 course = abs(pixelOf(position + mat3(viewFromMesh) * courseAndTip.xyz) - mark.at);
    mark.runsLevel = course.x > course.y ? 1.0 : 0.0;
#ifdef HIDDEN
    Nib nib = Nib(1.0, 1.0, vec2(0.0));
#else
    Nib nib = nibAt(position, facing < 0.0 ? -normal : normal, restAndLength.xyz, 1.0 / pixelsPerUnit);
#endif
    nib.touch *= shown * tipWeight(pixelsPerUnit);
    mark.sway = nib.sway;
    mark.pen = inkedBy(nib, lineWeight * positionAndWeight.w, surroundingsOf(mark.at));
    return mark;
}
