// The maths of outlines and of the ruled page. Written by Burin from the sources of its own renderer.
cbuffer UnityPerMaterial {
#include "params.glsl"
};

#include "hatch/ruling.glsl"
#include "outline/edge.glsl"

// The radius of the line between the middle two of four samples in a row. `weights` are the part's for silhouettes and
// creases, and `pixelDepth` is the step in nearness that a gap of one pixel makes.
float edgeRadius(vec4 nearness, vec4 ids, vec3 a, vec3 b, vec3 c, vec3 d, vec2 weights, float pixelDepth, float pixelScale) {
    bool skyline = (nearness.y == 0.0) != (nearness.z == 0.0);
    float silhouette = skyline ? 1.0 : silhouetteWeight(depthBreak(nearness) / pixelDepth);
    // Samples beyond another edge say nothing about this one.
    bool whole = ids.x == ids.y && ids.z == ids.w;
    float fold = creaseWeight(whole ? a : b, b, c, whole ? d : c, cos(radians(outline_creaseAngle)));
    float crease = ids.y != ids.z ? 1.0 : (nearness.y == 0.0 ? 0.0 : fold);
    return 0.5 * outline_width * pixelScale * weights.x * max(silhouette, crease * outline_crease * weights.y);
}

// In sRGB. `height` counts pixels from the middle of the picture.
vec3 pageColor(float height, float pixelScale) {
    float spacing = background_spacing * pixelScale;
    return mix(paper_color, ink_color, pulses(height / spacing, 1.0 - background_tone, filterPixels / spacing));
}
