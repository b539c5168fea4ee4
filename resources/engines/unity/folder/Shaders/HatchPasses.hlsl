// Joins the hatching maths to URP: its vertices, lights, shadows, ambient light and fog.

// URP sets these for the shadow caster pass.
float3 _LightDirection;
float3 _LightPosition;

// In world space.
struct SurfacePoint {
    float4 clipPosition : SV_POSITION;
    float3 position : TEXCOORD0;
    float3 normal : TEXCOORD1;
    float3 origin : TEXCOORD2;
    float4 uvs : TEXCOORD3;
    float4 tintAndSheet : TEXCOORD4;
    float4 coordinates : TEXCOORD5;
    float4 rest : TEXCOORD6;
    float4 lineGradient : TEXCOORD7;
    float4 crossGradient : TEXCOORD8;
    float4 lean : TEXCOORD9;
    float4 overlap : TEXCOORD10;
    UNITY_VERTEX_INPUT_INSTANCE_ID
    UNITY_VERTEX_OUTPUT_STEREO
};

SurfacePoint SurfaceVertex(MeshVertex input) {
    SurfacePoint output = (SurfacePoint)0;
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_TRANSFER_INSTANCE_ID(input, output);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    output.position = TransformObjectToWorld(input.position.xyz);
    float3 inView = TransformWorldToView(output.position);
    float3 extras = extrasOf(Unflipped(input.words2, input.words3), Unflipped(input.words4, input.words5),
                             Unflipped(input.words6, input.words7));
    output.clipPosition = TransformWViewToHClip(inView + nudgeAt(inView, unity_OrthoParams.w < 0.5, extras.y));
    output.normal = TransformObjectToWorldNormal(input.normal);
    output.origin = TransformObjectToWorld(float3(0.0, 0.0, 0.0));
    output.uvs = Unflipped(input.uv, input.secondUv);
    output.tintAndSheet = float4(input.color.rgb, extras.z);

    Stored stored = StoredOf(input);
    output.coordinates = stored.coordinates;
    output.rest = stored.rest;
    output.lineGradient = stored.lineGradient;
    output.crossGradient = stored.crossGradient;
    output.lean = stored.lean;
    output.overlap = stored.overlap;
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

// Every fragment shader starts with this. It discards the fragment where the surface has a hole.
void BeginFragment(SurfacePoint input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    clip(baseTexelOf(input.uvs).a - part_shadow.y);
}

Fragment FragmentOf(SurfacePoint input) {
    Fragment here;
    here.stored.coordinates = input.coordinates;
    here.stored.rest = input.rest;
    here.stored.lineGradient = input.lineGradient;
    here.stored.crossGradient = input.crossGradient;
    here.stored.lean = input.lean;
    here.stored.overlap = input.overlap;
    here.position = TransformWorldToView(input.position);
    here.normal = normalize(TransformWorldToViewDir(input.normal));
    here.toEye = TowardsEye(here.position);
    here.uvs = input.uvs;
    here.tint = input.tintAndSheet.rgb;
    here.pixel = (GetNormalizedScreenSpaceUV(input.clipPosition) - 0.5) * _ScaledScreenParams.xy;
    here.pixelSize = PixelSizeAt(here.position);
    here.pixelScale = PixelScale();
    here.seconds = _Time.y;
    here.subjectDepth = subjectDepth();
    return here;
}

Lighting WithUnityLight(Lighting lighting, float3 normal, float3 toEye, Light light) {
    float intensity = light_sceneLights * brightnessOf(light.color) * light.distanceAttenuation;
#ifdef _LIGHT_LAYERS
    intensity *= IsMatchingLightLayer(light.layerMask, GetMeshRenderingLayer()) ? 1.0 : 0.0;
#endif
    float visibility = lerp(1.0, light.shadowAttenuation, part_shadow.x);
    return withLight(lighting, normal, toEye, TransformWorldToViewDir(light.direction), intensity, visibility);
}

float AmbientLevel(SurfacePoint input) {
    float3 normal = normalize(input.normal);
#ifdef LIGHTMAP_ON
    return brightnessOf(SampleLightmap(FLIPPED(input.uvs.zw) * unity_LightmapST.xy + unity_LightmapST.zw, normal));
#else
    return brightnessOf(SampleSH(normal));
#endif
}

// The normal and the way to the eye are in view space.
Lighting AllLighting(SurfacePoint input, float3 normal, float3 toEye) {
    const half4 unmasked = half4(1.0, 1.0, 1.0, 1.0);
    Light sun = GetMainLight(TransformWorldToShadowCoord(input.position), input.position, unmasked);
    Lighting lighting = WithUnityLight(ambientLighting(AmbientLevel(input)), normal, toEye, sun);
#if defined(_ADDITIONAL_LIGHTS) || defined(_ADDITIONAL_LIGHTS_VERTEX) || USE_FORWARD_PLUS || USE_CLUSTER_LIGHT_LOOP
#if USE_FORWARD_PLUS || USE_CLUSTER_LIGHT_LOOP
    [loop] for (uint index = 0u; index < min(URP_FP_DIRECTIONAL_LIGHTS_COUNT, MAX_VISIBLE_LIGHTS); index++) {
        lighting = WithUnityLight(lighting, normal, toEye, GetAdditionalLight(index, input.position, unmasked));
    }
#endif
    // URP's loop reads this by name.
    InputData inputData = (InputData)0;
    inputData.positionWS = input.position;
    inputData.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(input.clipPosition);
    uint count = GetAdditionalLightsCount();
    LIGHT_LOOP_BEGIN(count)
        lighting = WithUnityLight(lighting, normal, toEye, GetAdditionalLight(lightIndex, input.position, unmasked));
    LIGHT_LOOP_END
#endif
    return lighting;
}

float4 InkFragment(SurfacePoint input) : SV_Target {
    BeginFragment(input);
    Fragment here = FragmentOf(input);
    Prepared ready = preparedOf(here);
    return float4(Fogged(inkedColor(ready, AllLighting(input, ready.lit, here.toEye)), -here.position.z), 1.0);
}

float4 DepthFragment(SurfacePoint input) : SV_Target {
    BeginFragment(input);
    return input.clipPosition.zzzz;
}

float4 NormalsFragment(SurfacePoint input) : SV_Target {
    BeginFragment(input);
    float3 normal = normalize(input.normal);
#ifdef _GBUFFER_NORMALS_OCT
    normal = PackFloat2To888(saturate(0.5 + 0.5 * PackNormalOctQuadEncode(normal)));
#endif
    return float4(normal, 0.0);
}

float4 PartsFragment(SurfacePoint input) : SV_Target {
    BeginFragment(input);
    PlainPoint plain = (PlainPoint)0;
    plain.clipPosition = input.clipPosition;
    plain.position = input.position;
    plain.normal = input.normal;
    plain.origin = input.origin;
    float tone = max(material_tone, material_pattern > 0.0 ? material_patternTone : 0.0);
    return RecordOf(plain, input.tintAndSheet.w, partOutline, tone, material_modelling * material_shading);
}
