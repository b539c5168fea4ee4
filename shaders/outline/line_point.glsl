// Puts the pen to one point of a line on a surface. The inputs are those of render/geometry/line_vertices.
#include "outline/line_mark.glsl"
#include "outline/pen.glsl"
#include "outline/line_share.glsl"
#include "outline/surroundings.glsl"

layout(location = 0) in vec4 positionAndWeight;
layout(location = 1) in vec4 normalAndRoom;
layout(location = 2) in vec4 restAndLength;
layout(location = 3) in vec4 courseAndTip; // The way to the next point, or zero at the end; the distance to the nearer end.
layout(location = 4) in vec4 acrossAndFlank;

uniform mat4 viewFromMesh;
uniform mat3 viewFromMeshNormals;
uniform float viewPerMesh;
uniform vec4 section; // In view space. What lies behind this plane is cut away.
uniform float lineWeight;
uniform float lineTaper;
uniform vec3 lineSight; // 1 in X for a found line, in Y for a valley, in Z for a ridge.

vec2 pixelOf(vec3 position) {
    return position.xy / pixelSizeAt(position) - pixelOrigin;
}

float tipWeight(float pixelsPerUnit) {
    return tipShare(courseAndTip.w * pixelsPerUnit, restAndLength.w * pixelsPerUnit, outline_width * pixelScale, lineTaper);
}

float foundWeight(float facing, vec3 toEye, float pixelsPerUnit) {
    float aslant = abs(dot(normalize(mat3(viewFromMesh) * acrossAndFlank.xyz + 1e-20), toEye));
    float room = normalAndRoom.w * pixelsPerUnit / (lineWeight * outline_width * pixelScale);
    return foundShare(facing, aslant, room, acrossAndFlank.w, positionAndWeight.w, lineSight.yz);
}

Mark markHere() {
    vec3 position = (viewFromMesh * vec4(positionAndWeight.xyz, 1.0)).xyz;
    vec3 toEye = perspective ? -normalize(position) : vec3(0.0, 0.0, 1.0);
    vec3 normal = normalize(viewFromMeshNormals * normalAndRoom.xyz + 1e-20);
    float facing = dot(normal, toEye);
    float pixelsPerUnit = viewPerMesh / pixelSizeAt(position);
    float shown = mix(1.0, foundWeight(abs(facing), toEye, pixelsPerUnit), lineSight.x);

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
