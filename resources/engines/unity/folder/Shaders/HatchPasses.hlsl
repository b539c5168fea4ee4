// Joins the hatching maths to URP: its vertices, lights and shadows.

TEXTURE2D(baseTexture);
SAMPLER(samplerbaseTexture);

// URP sets these for the shadow caster pass.
float3 _LightDirection;
float3 _LightPosition;

struct MeshVertex {
    float4 position : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float4 color : COLOR;
    float2 uv : TEXCOORD0;
    float2 coordinates : TEXCOORD1;
    float2 line0 : TEXCOORD2;
    float2 line1 : TEXCOORD3;
    float2 cross0 : TEXCOORD4;
    float2 cross1 : TEXCOORD5;
    float2 rest0 : TEXCOORD6;
    float2 rest1 : TEXCOORD7;
};

// Positions and directions are in world space.
struct SurfacePoint {
    float4 clipPosition : SV_POSITION;
    float3 position : TEXCOORD0;
    float3 normal : TEXCOORD1;
    float4 coordinatesAndUv : TEXCOORD2;
    float3 lineGradient : TEXCOORD3;
    float3 crossGradient : TEXCOORD4;
    float4 restAndMask : TEXCOORD5;
    float3 restGradient : TEXCOORD6;
    float3 restNormal : TEXCOORD7;
    float4 paint : TEXCOORD8;
};

// glTFast turns every V into 1 - V.
float4 Unflipped(float2 first, float2 second) {
    return float4(first.x, 1.0 - first.y, second.x, 1.0 - second.y);
}

SurfacePoint SurfaceVertex(MeshVertex input) {
    float4 across = Unflipped(input.line0, input.line1);
    float4 crossing = Unflipped(input.cross0, input.cross1);
    float4 rest = Unflipped(input.rest0, input.rest1);

    SurfacePoint output;
    output.position = TransformObjectToWorld(input.position.xyz);
    output.clipPosition = TransformWorldToHClip(output.position);
    output.normal = TransformObjectToWorldNormal(input.normal);
    output.coordinatesAndUv = float4(Unflipped(input.coordinates, input.uv).xy / rest.w, input.uv);
    output.restAndMask = float4(rest.xyz, input.color.a);
    output.restGradient = across.xyz;
    output.paint = unpackedPaint(float2(across.w, crossing.w));
    output.restNormal = partFlags.z > 0.5 ? 2.0 * input.color.rgb - 1.0 : input.normal;
    if (partFlags.z > 0.5) {
        // Unity skins only normals and tangents, so BurinMeshes has tied the gradients to them.
        float3 along = TransformObjectToWorldDir(input.tangent.xyz);
        float rise = dot(across.xyz * float3(-1.0, 1.0, 1.0), output.restNormal);
        float steepness = sqrt(max(dot(across.xyz, across.xyz) - rise * rise, 0.0));
        output.lineGradient = (steepness * along + rise * output.normal) / partLines.w;
        output.crossGradient = mul(crossing.xyz, float3x3(along, cross(output.normal, along), output.normal)) / partLines.w;
    } else {
        // glTFast mirrors the mesh in X.
        float3 mirror = float3(-1.0, 1.0, 1.0) / rest.w;
        output.lineGradient = TransformObjectToWorldNormal(across.xyz * mirror, false);
        output.crossGradient = TransformObjectToWorldNormal(crossing.xyz * mirror, false);
    }
    return output;
}

SurfacePoint ShadowVertex(MeshVertex input) {
    SurfacePoint output = SurfaceVertex(input);
#ifdef _CASTING_PUNCTUAL_LIGHT_SHADOW
    float3 toLight = normalize(_LightPosition - output.position);
#else
    float3 toLight = _LightDirection;
#endif
    output.clipPosition = TransformWorldToHClip(ApplyShadowBias(output.position, output.normal, toLight));
    // What lies before the near plane still casts.
#if UNITY_REVERSED_Z
    output.clipPosition.z = min(output.clipPosition.z, output.clipPosition.w * UNITY_NEAR_CLIP_VALUE);
#else
    output.clipPosition.z = max(output.clipPosition.z, output.clipPosition.w * UNITY_NEAR_CLIP_VALUE);
#endif
    return output;
}

// In sRGB. Discards the fragment where the surface has a hole.
float4 BaseTexel(SurfacePoint input) {
    float4 texel = SAMPLE_TEXTURE2D(baseTexture, samplerbaseTexture, input.coordinatesAndUv.zw);
    clip(texel.a - partColor.a);
#ifndef UNITY_COLORSPACE_GAMMA
    texel.rgb = LinearToSRGB(texel.rgb);
#endif
    return texel;
}

float3 SeenNormal(SurfacePoint input) {
    float3 face = cross(normalize(ddx(input.position)), normalize(ddy(input.position)));
    return visibleNormal(normalize(input.normal), face, GetWorldSpaceNormalizeViewDir(input.position));
}

Fragment FragmentOf(SurfacePoint input) {
    float height = _ScaledScreenParams.y;
    float depth = unity_OrthoParams.w > 0.5 ? 1.0 : -TransformWorldToView(input.position).z;
    Fragment here;
    here.normal = TransformWorldToViewDir(SeenNormal(input));
    here.toEye = TransformWorldToViewDir(GetWorldSpaceNormalizeViewDir(input.position));
    here.coordinates = input.coordinatesAndUv.xy;
    here.changeX = ddx(here.coordinates);
    here.changeY = ddy(here.coordinates);
    here.periods = partLines.xy;
    here.lineGradient = TransformWorldToViewDir(input.lineGradient);
    here.crossGradient = TransformWorldToViewDir(input.crossGradient);
    here.rest = input.restAndMask.xyz;
    here.restGradient = input.restGradient;
    here.body.space = partFlags.w;
    here.body.rest = here.rest;
    here.body.changeX = ddx(here.rest);
    here.body.changeY = ddy(here.rest);
    here.body.normal = input.restNormal;
    here.body.normalBlur = fwidth(input.restNormal);
    here.diagonal = partLines.w;
    here.fixedSpacing = partLines.z;
    here.pixel = (GetNormalizedScreenSpaceUV(input.clipPosition) - 0.5) * _ScaledScreenParams.xy;
    here.pixelSize = 2.0 * depth / (abs(UNITY_MATRIX_P[1][1]) * height);
    here.pixelScale = height / 1080.0;
    here.seconds = _Time.y;
    here.color = partColor.rgb;
    here.texel = BaseTexel(input);
    here.mask = input.restAndMask.w;
    here.painted = input.paint.w;
    here.overlap = overlapOf(input.paint.xyz, ddx(input.paint.xyz), ddy(input.paint.xyz), ddx(here.rest), ddy(here.rest));
    here.isPicture = partFlags.y > 0.5;
    return here;
}

Lighting WithUnityLight(Lighting lighting, Fragment here, Light light, float falloff) {
    float intensity = dot(light.color, float3(0.2126, 0.7152, 0.0722)) * falloff;
    float visibility = lerp(1.0, light.shadowAttenuation, partFlags.x);
    return withLight(lighting, here.normal, here.toEye, TransformWorldToViewDir(light.direction), intensity, visibility);
}

Lighting WithAdditionalLight(Lighting lighting, Fragment here, uint index, float3 position) {
    Light light = GetAdditionalLight(index, position, half4(1.0, 1.0, 1.0, 1.0));
    return WithUnityLight(lighting, here, light, light.distanceAttenuation);
}

Lighting MainLighting(SurfacePoint input, Fragment here) {
    return WithUnityLight(noLighting(), here, GetMainLight(TransformWorldToShadowCoord(input.position)), 1.0);
}

Lighting AllLighting(SurfacePoint input, Fragment here) {
    Lighting lighting = MainLighting(input, here);
#if defined(_ADDITIONAL_LIGHTS) || USE_FORWARD_PLUS || USE_CLUSTER_LIGHT_LOOP
#if USE_FORWARD_PLUS || USE_CLUSTER_LIGHT_LOOP
    for (uint sun = 0u; sun < min(URP_FP_DIRECTIONAL_LIGHTS_COUNT, MAX_VISIBLE_LIGHTS); sun++) {
        lighting = WithAdditionalLight(lighting, here, sun, input.position);
    }
#endif
    // URP's loop reads this by name.
    InputData inputData = (InputData)0;
    inputData.positionWS = input.position;
    inputData.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(input.clipPosition);
    uint count = GetAdditionalLightsCount();
    LIGHT_LOOP_BEGIN(count)
        lighting = WithAdditionalLight(lighting, here, lightIndex, input.position);
    LIGHT_LOOP_END
#endif
    return lighting;
}

float4 InkFragment(SurfacePoint input) : SV_Target {
    Fragment here = FragmentOf(input);
    float3 color = inkedColor(here, AllLighting(input, here));
#ifndef UNITY_COLORSPACE_GAMMA
    color = SRGBToLinear(color);
#endif
    return float4(color, 1.0);
}

float4 DepthFragment(SurfacePoint input) : SV_Target {
    BaseTexel(input);
    return input.clipPosition.zzzz;
}

float4 NormalsFragment(SurfacePoint input) : SV_Target {
    float3 normal = SeenNormal(input);
    BaseTexel(input);
#ifdef _GBUFFER_NORMALS_OCT
    normal = PackFloat2To888(saturate(0.5 + 0.5 * PackNormalOctQuadEncode(normal)));
#endif
    return float4(normal, 0.0);
}

// For the outlines: the part's id, its two weights in one number, and its tone and light.
float4 PartsFragment(SurfacePoint input) : SV_Target {
    Fragment here = FragmentOf(input);
    float2 weights = round(partOutline.xy * 50.0);
    return float4(partOutline.z, 256.0 * weights.x + weights.y, outlineShading(here, MainLighting(input, here)));
}
