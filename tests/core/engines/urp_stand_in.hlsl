// The signatures of what the exported shaders use from URP 17, so that glslang can check them without Unity.
#define UNITY_REVERSED_Z 1
#define UNITY_NEAR_CLIP_VALUE 1.0
#define USE_FORWARD_PLUS 1
#define URP_FP_DIRECTIONAL_LIGHTS_COUNT 2u
#define MAX_VISIBLE_LIGHTS 256u
#define TEXTURE2D(name) Texture2D name
#define SAMPLER(name) SamplerState name
#define SAMPLE_TEXTURE2D(name, state, uv) name.Sample(state, uv)
#define LOAD_TEXTURE2D_X(name, at) name.Load(int3(at, 0))
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)
#define LIGHT_LOOP_BEGIN(count) for (uint lightIndex = 0u; lightIndex < count; lightIndex++) {
#define LIGHT_LOOP_END }

float4 _ScaledScreenParams, _ProjectionParams, _ZBufferParams, _Time, unity_OrthoParams;
float4x4 UNITY_MATRIX_P, unity_CameraProjection;
Texture2D _BlitTexture;

struct Light { half3 direction; half3 color; float distanceAttenuation; half shadowAttenuation; };
struct InputData { float3 positionWS; float2 normalizedScreenSpaceUV; };
struct Varyings { float4 positionCS : SV_POSITION; float2 texcoord : TEXCOORD0; };

float3 TransformObjectToWorld(float3 position) { return position; }
float3 TransformObjectToWorldDir(float3 direction, bool doNormalize = true) { return direction; }
float3 TransformObjectToWorldNormal(float3 normal, bool doNormalize = true) { return normal; }
float3 TransformWorldToView(float3 position) { return position; }
float3 TransformWorldToViewDir(float3 direction, bool doNormalize = false) { return direction; }
float4 TransformWorldToHClip(float3 position) { return position.xyzz; }
float4 TransformWorldToShadowCoord(float3 position) { return position.xyzz; }
float3 GetWorldSpaceNormalizeViewDir(float3 position) { return position; }
float2 GetNormalizedScreenSpaceUV(float4 clipPosition) { return clipPosition.xy; }
float3 ApplyShadowBias(float3 position, float3 normal, float3 toLight) { return position; }
float3 LinearToSRGB(float3 color) { return color; }
float3 SRGBToLinear(float3 color) { return color; }
float LinearEyeDepth(float depth, float4 parameters) { return depth; }
float LoadSceneDepth(uint2 pixel) { return _Time.x; }
float3 LoadSceneNormals(uint2 pixel) { return _Time.xyz; }
int GetAdditionalLightsCount() { return 1; }
Light GetMainLight(float4 shadowCoord) { return (Light)0; }
Light GetAdditionalLight(uint index, float3 position, half4 shadowMask) { return (Light)0; }
Varyings Vert(uint vertex : SV_VertexID) { return (Varyings)0; }
