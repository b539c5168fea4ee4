Shader "Burin/@NAME@" {
    Properties {
@PROPERTIES@
        // BurinPart sets these for each part of each object.
        [HideInInspector] baseTexture ("Texture", 2D) = "white" {}
        [HideInInspector] partLines ("Line period, cross period, fixed spacing, diagonal", Vector) = (1, 1, 0, 1)
        [HideInInspector] partColor ("Colour, alpha cutoff", Vector) = (1, 1, 1, 0)
        [HideInInspector] partFlags ("Takes shadow, is a picture, is skinned, pattern space", Vector) = (1, 0, 0, 0)
        [HideInInspector] partOutline ("Outline, crease, id", Vector) = (1, 1, 1, 0)
    }
    SubShader {
        Tags { "RenderType" = "Opaque" "RenderPipeline" = "UniversalPipeline" "Queue" = "Geometry" }
        Cull Off

        HLSLINCLUDE
        #pragma target 3.5
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
        #include "@NAME@.hlsl"
        #include "HatchPasses.hlsl"
        ENDHLSL

        Pass {
            Name "Ink"
            Tags { "LightMode" = "UniversalForwardOnly" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment InkFragment
            #pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE
            #pragma multi_compile _ _ADDITIONAL_LIGHTS
            // The second is the name of the first from Unity 6.1 on.
            #pragma multi_compile _ _FORWARD_PLUS _CLUSTER_LIGHT_LOOP
            #pragma multi_compile_fragment _ _ADDITIONAL_LIGHT_SHADOWS
            #pragma multi_compile_fragment _ _SHADOWS_SOFT _SHADOWS_SOFT_LOW _SHADOWS_SOFT_MEDIUM _SHADOWS_SOFT_HIGH
            ENDHLSL
        }
        Pass {
            Name "ShadowCaster"
            Tags { "LightMode" = "ShadowCaster" }
            ColorMask 0
            HLSLPROGRAM
            #pragma vertex ShadowVertex
            #pragma fragment DepthFragment
            #pragma multi_compile_vertex _ _CASTING_PUNCTUAL_LIGHT_SHADOW
            ENDHLSL
        }
        Pass {
            Name "DepthOnly"
            Tags { "LightMode" = "DepthOnly" }
            ColorMask R
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment DepthFragment
            ENDHLSL
        }
        Pass {
            Name "DepthNormals"
            Tags { "LightMode" = "DepthNormalsOnly" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment NormalsFragment
            #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
            ENDHLSL
        }
        Pass {
            Name "BurinParts"
            Tags { "LightMode" = "BurinParts" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment PartsFragment
            ENDHLSL
        }
    }
}
