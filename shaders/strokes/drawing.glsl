// Lit drawings, after Buchin and Walther (2003): a flat picture that takes the light with normals of its own.
#include "surface/shading.glsl"

uniform sampler2D relief; // The normal, and the height in picture widths.

// The surface's own U and V as directions in view space, as long as the picture is wide and high.
mat2x3 pictureAxes() {
    mat2 uvFromPixel = mat2(dFdx(surfaceCoordinates.zw), dFdy(surfaceCoordinates.zw));
    return mat2x3(dFdx(viewPosition), dFdy(viewPosition)) * inverse(uvFromPixel + mat2(1e-12));
}

void raiseDrawing(inout vec3 position, inout vec3 normal, inout Spot spot) {
    vec4 form = texture(relief, surfaceCoordinates.zw);
    mat2x3 axes = pictureAxes();
    // Shadows are looked up on the key light's side of the sheet, which must not shade itself.
    vec3 toLight = lights[0].place.xyz - position * lights[0].place.w;
    position += normal * sign(dot(normal, toLight)) * 0.03 * instanceFacts.z;

    vec3 tilt = form.x * normalize(axes[0] + 1e-20) - form.y * normalize(axes[1] + 1e-20);
    normal = normalize(tilt * material_relief + normal * max(form.z, 0.02));

    // The lines climb over the form, as if it were seen from above.
    float climb = -0.45 * material_relief * length(axes[0]) / instanceFacts.z;
    float rise = climb * form.w;
    spot.line.at += rise;
    spot.line.slope += vec2(dFdx(rise), dFdy(rise));
    vec2 fall = tilt.xy / max(form.z, 0.3) * spot.restPerPixel;
    spot.line.evenSlope += 0.45 * material_relief * fall * step(1e-4, form.w);
}

// Lays marks over the drawing, if there is one. Its white is bare paper.
vec4 withDrawing(vec4 marks) {
#ifdef LIT_DRAWING
    vec3 seen = modelColor();
    return marks + (1.0 - marks.a) * (vec4(seen, 1.0) - min(seen.r, min(seen.g, seen.b)));
#else
    return marks;
#endif
}
