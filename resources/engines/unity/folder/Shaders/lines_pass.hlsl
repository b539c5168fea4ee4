// Draws the lines that Burin found on a mesh, or that were drawn on it.

struct LinePoint {
    float4 clipPosition : SV_POSITION;
    float4 penAndDepth : TEXCOORD0;
    UNITY_VERTEX_OUTPUT_STEREO
};

LinePoint PenVertex(MeshVertex input) {
    LinePoint output = (LinePoint)0;
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    RibbonPoint given;
    given.place = TransformObjectToWorld(input.position.xyz);
    given.position = TransformWorldToView(given.place);
    given.normal = TransformWorldToViewDir(TransformObjectToWorldNormal(input.normal));
    given.along = TransformWorldToViewDir(TransformObjectToWorldDir(input.tangent.xyz));
    given.toEye = TowardsEye(given.position);
    given.toKey = TransformWorldToViewDir(_MainLightPosition.xyz);
    given.sideAndWeight = Unflipped(input.uv, input.words4).xy;
    given.measures = Unflipped(input.words2, input.words3);
    given.surface = Unflipped(input.words4, input.words5);
    given.scale = ObjectScale().x;
    given.pixelSize = PixelSizeAt(given.position);
    given.pixelScale = PixelScale();
    given.subjectDepth = subjectDepth();
    Ribbon ribbon = ribbonOf(given);
    output.clipPosition = TransformWViewToHClip(ribbon.position);
    output.penAndDepth = float4(ribbon.pen, -ribbon.position.z);
    return output;
}

float4 PenFragment(LinePoint input) : SV_Target {
    float4 color = ribbonColor(input.penAndDepth.xyz, blendsInLinearLight);
    return float4(Fogged(color.rgb, input.penAndDepth.w), color.a);
}
