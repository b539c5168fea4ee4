// A short stroke the way the lines should run, on as many triangles as there is room for.
#include "camera.glsl"
#include "hatch/noise.glsl"

layout(triangles) in;
layout(triangle_strip, max_vertices = 4) out;

in vec3 viewPosition[];
in vec4 viewDirectionAndMask[];

uniform mat4 clipFromView;
uniform vec4 sectionPlane;

out vec2 inTick;

void main() {
    const float tickPixels = 9.0;
    vec3 middle = (viewPosition[0] + viewPosition[1] + viewPosition[2]) / 3.0;
    float reach = tickPixels * max(pixelScale, 0.7) * pixelSizeAt(middle);
    vec3 face = cross(viewPosition[1] - viewPosition[0], viewPosition[2] - viewPosition[0]) / (reach * reach);
    float chance = scatterCell(vec2(gl_PrimitiveIDIn & 127, gl_PrimitiveIDIn >> 7)).x;
    vec3 along = cross(face, viewDirectionAndMask[0].xyz);
    if (chance > abs(face.z) * 0.09 || dot(along, along) == 0.0 || dot(sectionPlane, vec4(middle, 1.0)) < 0.0) {
        return;
    }
    vec3 toEye = perspective ? -normalize(middle) : vec3(0.0, 0.0, 1.0);
    along = normalize(along) * reach;
    vec3 across = normalize(cross(along, toEye)) * reach * 0.28;
    for (int corner = 0; corner < 4; ++corner) {
        inTick = vec2(corner & 1, corner >> 1) * 2.0 - 1.0;
        gl_Position = clipFromView * vec4(middle + toEye * reach + along * inTick.x + across * inTick.y, 1.0);
        EmitVertex();
    }
}
