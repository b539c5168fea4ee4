PlainPoint PenVertex(MeshVertex input) {
    return PlainVertex(input);
}

float4 PenFragment(PlainPoint input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    float3 position = TransformWorldToView(input.position);
    float3 origin = TransformWorldToView(input.origin);
    float coverage = glassCoverage(normalize(TransformWorldToViewDir(input.normal)), TowardsEye(position),
                                   (position - origin).xy / PixelSizeAt(origin), PixelScale());
    float4 color = glassColor(coverage, blendsInLinearLight);
    return float4(Fogged(color.rgb, -position.z), color.a);
}
