// Records a chosen object for the outlines, where the scene's depth shows that nothing stands before it.

float EyeDepthAt(float2 pixel) {
    float stored = LoadSceneDepth(uint2(pixel));
    return unity_OrthoParams.w > 0.5 ? LinearDepthToEyeDepth(stored) : LinearEyeDepth(stored, _ZBufferParams);
}

// `part` holds its number within the model, and its three weights. Objects differ in their number by where they stand.
float4 RecordOf(PlainPoint input, float sheet, float4 part, float tone, float modelling) {
    float3 position = TransformWorldToView(input.position);
    float depth = -position.z;
    clip(EyeDepthAt(input.clipPosition.xy) * 1.001 + min(fwidth(depth), 0.008 * depth) - depth);
    float number = 1.0 + fmod(part.x + floor(1000.0 * frac(dot(input.origin, float3(0.731, 0.413, 0.277)))), 1023.0);
    float fine = round(15.0 * part.z) + 64.0 * round(7.0 * part.w);
    float4 record = float4(2.0 * number + smoothShading(input.normal), part.y, fine, round(63.0 * tone) + 64.0 * round(15.0 * modelling));
    float2 normal = flatNormalOf(TransformWorldToViewDir(input.normal), position, TowardsEye(position));
    return record + 2048.0 * float4(wrappedSheetOf(sheet, 1.0), 0.0, round(127.0 + 127.0 * normal));
}
