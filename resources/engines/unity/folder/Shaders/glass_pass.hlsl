#include "StoredVertex.hlsl"

// In view space.
struct PanePoint {
    float4 clipPosition : SV_POSITION;
    float4 positionAndMiddle : TEXCOORD0; // W is the size of a pixel at the middle of the mesh.
    float3 normal : TEXCOORD1;
    float4 rest : TEXCOORD2;
    UNITY_VERTEX_OUTPUT_STEREO
};

PanePoint PenVertex(MeshVertex input) {
    PanePoint output = (PanePoint)0;
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    Stored stored = StoredOf(input);
    float3 position = TransformWorldToView(TransformObjectToWorld(input.position.xyz));
    output.clipPosition = TransformWViewToHClip(position);
    output.positionAndMiddle = float4(position, PixelSizeAt(TransformWorldToView(TransformObjectToWorld(meshMiddle()))));
    output.normal = TransformWorldToViewDir(TransformObjectToWorldNormal(input.normal));
    output.rest = float4(stored.rest.xyz, stored.overlap.w);
    return output;
}

float4 PenFragment(PanePoint input) : SV_Target {
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    GlassPoint here;
    here.position = input.positionAndMiddle.xyz;
    here.normal = normalize(input.normal);
    here.toEye = TowardsEye(here.position);
    here.toKey = TransformWorldToViewDir(_MainLightPosition.xyz);
    here.rest = input.rest;
    here.middlePixelSize = input.positionAndMiddle.w;
    here.pixelScale = PixelScale();
    float4 color = glassColor(glassCoverage(here), blendsInLinearLight);
    return float4(Fogged(color.rgb, -here.position.z), color.a);
}
