// What all the passes over a mesh share.

struct MeshVertex {
    float4 position : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float4 color : COLOR;
    float2 uv : TEXCOORD0;
    float2 secondUv : TEXCOORD1;
    float2 words2 : TEXCOORD2;
    float2 words3 : TEXCOORD3;
    float2 words4 : TEXCOORD4;
    float2 words5 : TEXCOORD5;
    float2 words6 : TEXCOORD6;
    float2 words7 : TEXCOORD7;
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

// In world space.
struct PlainPoint {
    float4 clipPosition : SV_POSITION;
    float3 position : TEXCOORD0;
    float3 normal : TEXCOORD1;
    float3 origin : TEXCOORD2;
    UNITY_VERTEX_OUTPUT_STEREO
};

// glTFast turns every V into 1 - V.
float4 Unflipped(float2 first, float2 second) {
    return float4(first.x, 1.0 - first.y, second.x, 1.0 - second.y);
}

float3 ObjectScale() {
    float4x4 axes = transpose(GetObjectToWorldMatrix());
    return float3(length(axes[0].xyz), length(axes[1].xyz), length(axes[2].xyz));
}

float PixelScale() {
    return _ScaledScreenParams.y / 1080.0;
}

// Positions are in view space from here on.
float PixelSizeAt(float3 position) {
    return 2.0 * (unity_OrthoParams.w > 0.5 ? 1.0 : -position.z) / (abs(UNITY_MATRIX_P[1][1]) * _ScaledScreenParams.y);
}

float3 TowardsEye(float3 position) {
    return unity_OrthoParams.w > 0.5 ? float3(0.0, 0.0, 1.0) : -normalize(position);
}

float3 Fogged(float3 srgb, float depth) {
    return MixFog(outputOf(srgb), ComputeFogFactorZ0ToFar(max(depth - _ProjectionParams.y, 0.0)));
}

PlainPoint PlainVertex(MeshVertex input) {
    PlainPoint output = (PlainPoint)0;
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    output.position = TransformObjectToWorld(input.position.xyz);
    output.clipPosition = TransformWorldToHClip(output.position);
    output.normal = TransformObjectToWorldNormal(input.normal);
    output.origin = TransformObjectToWorld(float3(0.0, 0.0, 0.0));
    return output;
}
