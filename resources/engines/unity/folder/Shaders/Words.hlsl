// Burin's maths keeps to what GLSL and HLSL share, but for these names. It follows URP's own includes.
#define vec2 float2
#define vec3 float3
#define vec4 float4
#define ivec4 int4
#define uvec4 uint4
#define mix lerp
#define fract frac
#define inversesqrt rsqrt
#define dFdx ddx
#define dFdy ddy
#define floatBitsToUint asuint
#define intBitsToFloat asfloat
// A keyword of HLSL.
#define line lineTrack

#ifdef UNITY_COLORSPACE_GAMMA
#define blendsInLinearLight false
#else
#define blendsInLinearLight true
#endif

// From glTF's axes to Unity's, and back.
#define mirrorX float3(-1.0, 1.0, 1.0)
