// Puts the pen to one point of a line on a surface. The inputs are those of render/geometry/line_vertices.
#include "outline/line_mark.glsl"
#include "outline/pen.glsl"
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

// A tip is about as long as nine widths of the pen, and a dot has none.
float tipWeight(float pixelsPerUnit) {
    float pen = outline_width * pixelScale;
    float whole = restAndLength.w * pixelsPerUnit;
    float along = min(courseAndTip.w * pixelsPerUnit / max(min(9.0 * pen, 0.4 * whole), 1e-6), 1.0);
    return mix(1.0, along * (2.0 - along), outline_taper * lineTaper * smoothstep(pen, 3.0 * pen, whole));
}

// How much of a found line is worth drawing from here.
float foundWeight(float facing, vec3 toEye, float pixelsPerUnit) {
    float aslant = abs(dot(normalize(mat3(viewFromMesh) * acrossAndFlank.xyz + 1e-20), toEye));
    float foreshortened = sqrt(max(1.0 - aslant * aslant, 0.06));
    float room = normalAndRoom.w * pixelsPerUnit * foreshortened / (lineWeight * outline_width * pixelScale);
    // Where one flank turns away, the silhouette runs just beside the line and stands for it.
    float flank = max(acrossAndFlank.w, 0.12 + 0.25 * lineSight.z);
    float fartherFlank = facing * cos(flank) - aslant * sin(flank);
    float weight = smoothstep(0.0, acrossAndFlank.w > 0.0 ? 0.06 : 0.2, fartherFlank) * smoothstep(0.7, 2.2, room);
    // A fold looks sharper as it is foreshortened, after Judd et al. 2007, "Apparent Ridges".
    float apparent = positionAndWeight.w / foreshortened;
    weight *= mix(1.0, smoothstep(0.1, 0.75, apparent), lineSight.y);
    return weight * mix(1.0, smoothstep(1.0, 1.7, apparent), lineSight.z);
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
