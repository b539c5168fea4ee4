#define USE_TANGENT
#include "placed.glsl"
#include "engine/ribbon.glsl"

in vec4 tangent;
uniform vec3 toKey;
varying vec3 drawnPen;

void main() {
#include "pose.glsl"
    RibbonPoint given;
    given.position = mvPosition.xyz;
    given.place = (worldFromMesh() * vec4(position, 1.0)).xyz;
    given.normal = normalize(transformedNormal);
    given.along = transformedTangent;
    given.toEye = towardsEye(given.position);
    given.toKey = mat3(viewMatrix) * toKey;
    given.sideAndWeight = uv;
    given.measures = vec4(uv2, uv3);
    given.surface = vec4(texcoord_4, texcoord_5);
    given.scale = length(worldFromMesh()[0].xyz);
    given.pixelSize = pixelSizeAt(given.position);
    given.pixelScale = viewport.w / 1080.0;
    given.subjectDepth = subjectDepth();
    Ribbon ribbon = ribbonOf(given);
    drawnPen = ribbon.pen;
    gl_Position = projectionMatrix * vec4(ribbon.position, 1.0);
#include <logdepthbuf_vertex>
#include <clipping_planes_vertex>
#include <fog_vertex>
}
