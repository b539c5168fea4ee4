// Joins the outlines to URP's depth texture and camera.

Lens CameraLens() {
    Lens lens;
    lens.size = _ScaledScreenParams.xy;
    lens.perspective = unity_OrthoParams.w < 0.5;
    float2 slopes = float2(unity_CameraProjection[0][0], unity_CameraProjection[1][1]);
    float2 shift = lens.perspective ? float2(unity_CameraProjection[0][2], unity_CameraProjection[1][2])
                                    : -float2(unity_CameraProjection[0][3], unity_CameraProjection[1][3]);
    lens.viewFromPixel = float4(2.0 / (slopes * lens.size), (shift - 1.0) / slopes);
    lens.farDepth = _ProjectionParams.z;
    float span = _ProjectionParams.z - _ProjectionParams.y;
#if UNITY_REVERSED_Z
    lens.depthTerms = float3(lens.perspective ? _ZBufferParams.zw : float2(span, 0.0), 0.0);
#else
    lens.depthTerms = float3(lens.perspective ? _ZBufferParams.zw : float2(-span, span), 1.0);
#endif
    lens.toKey = TransformWorldToViewDir(_MainLightPosition.xyz);
    lens.subjectDepth = subjectDepth();
    lens.worldX = UNITY_MATRIX_I_V[0];
    lens.worldY = UNITY_MATRIX_I_V[1];
    lens.worldZ = UNITY_MATRIX_I_V[2];
    lens.boldest = widestWeight();
    return lens;
}

float4 DrawFragment(Varyings input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    Lens lens = CameraLens();
    float2 pixel = floor(input.texcoord * lens.size) + 0.5;
    float3 drawn = outlineAt(lens, pixel);
    float4 color = outlineColor(lens, pixel, drawn, blendsInLinearLight);
    clip(color.a - 1e-4);
    // A line fades with its object. The page stays clear.
    bool isLine = drawn.x > 0.0 && !(outline_paper > 0.0 && nearnessAt(lens, pixel) == 0.0);
    return float4(Fogged(color.rgb, isLine ? depthOf(lens, drawn.z) : 0.0), color.a);
}

float4 ChosenFragment(PlainPoint input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    return RecordOf(input, 0.0, float4(0.0, 1.0, 1.0, 1.0), 1.0, 0.0);
}
