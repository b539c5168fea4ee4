// The signatures of what the exported shaders use from URP 17, so that glslang can check them without Unity.
#define UNITY_NEAR_CLIP_VALUE 1.0
#define URP_FP_DIRECTIONAL_LIGHTS_COUNT 2u
#define MAX_VISIBLE_LIGHTS 256u
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define TEXTURE2D(name) Texture2D name
#define SAMPLER(name) SamplerState name
#define SAMPLE_TEXTURE2D(name, state, uv) name.Sample(state, uv)
#define SAMPLE_TEXTURE2D_BIAS(name, state, uv, bias) name.SampleBias(state, uv, bias)
#define SAMPLE_TEXTURE2D_LOD(name, state, uv, level) name.SampleLevel(state, uv, level)
#define LOAD_TEXTURE2D_X(name, at) name.Load(int3(at, 0))
#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_SETUP_INSTANCE_ID(input)
#define UNITY_TRANSFER_INSTANCE_ID(input, output)
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)
#define LIGHT_LOOP_BEGIN(count) for (uint lightIndex = 0u; lightIndex < count; lightIndex++) {
#define LIGHT_LOOP_END }

float4 _ScaledScreenParams, _ProjectionParams, _ZBufferParams, _Time, _MainLightPosition;
float4 unity_OrthoParams, unity_LightmapST;
float4x4 UNITY_MATRIX_P, UNITY_MATRIX_I_V, unity_CameraProjection;
Texture2D _BlitTexture;

struct Light { half3 direction; half3 color; float distanceAttenuation; half shadowAttenuation; uint layerMask; };
struct InputData { float3 positionWS; float2 normalizedScreenSpaceUV; };
struct Varyings { float4 positionCS : SV_POSITION; float2 texcoord : TEXCOORD0; };

float4x4 GetObjectToWorldMatrix() { return UNITY_MATRIX_P; }
float3 TransformObjectToWorld(float3 position) { return position; }
float3 TransformObjectToWorldDir(float3 direction, bool doNormalize = true) { return direction; }
float3 TransformObjectToWorldNormal(float3 normal, bool doNormalize = true) { return normal; }
float3 TransformWorldToView(float3 position) { return position; }
float3 TransformWorldToViewDir(float3 direction, bool doNormalize = false) { return direction; }
float4 TransformWorldToHClip(float3 position) { return position.xyzz; }
float4 TransformWViewToHClip(float3 position) { return position.xyzz; }
float4 TransformWorldToShadowCoord(float3 position) { return position.xyzz; }
float2 GetNormalizedScreenSpaceUV(float4 clipPosition) { return clipPosition.xy; }
float3 ApplyShadowBias(float3 position, float3 normal, float3 toLight) { return position; }
float ComputeFogFactorZ0ToFar(float depth) { return depth; }
float3 MixFog(float3 color, float factor) { return color; }
float LinearEyeDepth(float depth, float4 parameters) { return depth; }
float LinearDepthToEyeDepth(float depth) { return depth; }
float LoadSceneDepth(uint2 pixel) { return _Time.x; }
half3 SampleSH(half3 normal) { return normal; }
half3 SampleLightmap(float2 uv, half3 normal) { return normal; }
float2 PackNormalOctQuadEncode(float3 normal) { return normal.xy; }
float3 PackFloat2To888(float2 value) { return value.xyy; }
uint GetMeshRenderingLayer() { return 1u; }
bool IsMatchingLightLayer(uint lightLayers, uint renderingLayers) { return lightLayers == renderingLayers; }
int GetAdditionalLightsCount() { return 1; }
Light GetMainLight(float4 shadowCoord, float3 position, half4 shadowMask) { return (Light)0; }
Light GetAdditionalLight(uint index, float3 position, half4 shadowMask) { return (Light)0; }
Varyings Vert(uint vertex : SV_VertexID) { return (Varyings)0; }
