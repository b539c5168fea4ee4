// Finds edges in URP's depth and normals, spreads them along rows and then columns, and draws them with the page.
// A seed is a disc of outline: its offset from the pixel, its radius, and whether it is drawn in paper colour.

// The most by which an object can multiply the width of its outlines.
static const float boldestLine = 4.0;

float PixelScale() {
    return _ScaledScreenParams.y / 1080.0;
}

int Reach() {
    return int(ceil(0.5 * boldestLine * outline_width * PixelScale() + 0.8));
}

uint2 OnScreen(int2 pixel) {
    return uint2(clamp(pixel, int2(0, 0), int2(_ScaledScreenParams.xy) - 1));
}

float4 SourceAt(int2 pixel) {
    return LOAD_TEXTURE2D_X(_BlitTexture, OnScreen(pixel));
}

// Falls with depth, is linear across any plane on screen, and is 0 only for the background.
float NearnessAt(int2 pixel) {
    float depth = LoadSceneDepth(OnScreen(pixel));
#if UNITY_REVERSED_Z
    float share = depth;
#else
    float share = 1.0 - depth;
#endif
    float nearness = unity_OrthoParams.w > 0.5 ? share * (_ProjectionParams.z - _ProjectionParams.y)
                                               : 1.0 / LinearEyeDepth(depth, _ZBufferParams);
    return share > 0.0 ? nearness : 0.0;
}

float3 NormalAt(int2 pixel) {
    return normalize(LoadSceneNormals(OnScreen(pixel)) + float3(0.0, 1e-6, 0.0));
}

// Id, weights, tone and light. What other shaders drew counts as one white part.
float4 PartAt(int2 pixel) {
    float4 part = SourceAt(pixel);
    return part.x > 0.0 ? part : float4(0.0, 256.0 * 50.0 + 50.0, NearnessAt(pixel) > 0.0 ? 1.0 : background_tone, 1.0);
}

float4 SeedTowards(int2 pixel, int2 stride) {
    int2 before = pixel - stride;
    int2 next = pixel + stride;
    int2 after = next + stride;
    float4 nearness = float4(NearnessAt(before), NearnessAt(pixel), NearnessAt(next), NearnessAt(after));
    float4 here = PartAt(pixel);
    float4 there = PartAt(next);
    float both = nearness.y > nearness.z ? here.y : there.y;
    float2 weights = float2(floor(both / 256.0), fmod(both, 256.0)) / 50.0;
    // A pixel of a picture that is 1080 high.
    float pixelSize = 2.0 / (abs(unity_CameraProjection[1][1]) * 1080.0);
    float pixelDepth = pixelSize * (unity_OrthoParams.w > 0.5 ? 1.0 : max(max(nearness.y, nearness.z), 1e-20));
    float radius = edgeRadius(nearness, float4(SourceAt(before).x, here.x, there.x, SourceAt(after).x), NormalAt(before),
                              NormalAt(pixel), NormalAt(next), NormalAt(after), weights, pixelDepth, PixelScale());
    return float4(0.5 * float2(stride), outlinePen(radius, max(here.z, there.z), min(here.w, there.w)));
}

float DepthInside(float4 seed) {
    return seed.z > 0.0 ? seed.z - length(seed.xy) : -1e9;
}

float4 BestSeed(int2 pixel, int2 stride) {
    float4 best = float4(0.0, 0.0, 0.0, 0.0);
    int reach = Reach();
    [loop] for (int tap = -reach; tap <= reach; tap++) {
        float4 seed = SourceAt(pixel + stride * tap) + float4(float2(stride * tap), 0.0, 0.0);
        best = DepthInside(seed) > DepthInside(best) ? seed : best;
    }
    return best;
}

float4 FindFragment(Varyings input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    float4 across = SeedTowards(int2(input.positionCS.xy), int2(1, 0));
    float4 along = SeedTowards(int2(input.positionCS.xy), int2(0, 1));
    return across.z > along.z ? across : along;
}

float4 SpreadFragment(Varyings input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    return BestSeed(int2(input.positionCS.xy), int2(1, 0));
}

float4 DrawFragment(Varyings input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    int2 pixel = int2(input.positionCS.xy);
    float4 seed = BestSeed(pixel, int2(0, 1));
    // Below half a pixel a line would break into beads, so hairlines grow fainter instead of thinner.
    float coverage = saturate((max(seed.z, 0.5) - length(seed.xy)) / 1.15 + 0.5) * saturate(2.0 * seed.z);
    float4 color = float4(lerp(ink_color, paper_color, seed.w), coverage);
    if (NearnessAt(pixel) == 0.0) {
        float3 page = pageColor(input.positionCS.y - 0.5 * _ScaledScreenParams.y, PixelScale());
        color = float4(lerp(page, color.rgb, coverage), 1.0);
    }
#ifndef UNITY_COLORSPACE_GAMMA
    color.rgb = SRGBToLinear(color.rgb);
#endif
    return color;
}
