Shader "Burin@MENU@/@NAME@" {
    Properties {
@PROPERTIES@        [Header(Textures)]
        [NoScaleOffset] [MainTexture] baseTexture ("Colours", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] normalTexture ("Normals", 2D) = "bump" {}
        [HideInInspector] [NoScaleOffset] occlusionTexture ("Occlusion", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] finishTexture ("Roughness and metalness", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] emissionTexture ("Emission", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] strokeTexture ("Strokes", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] posedOcclusion ("Occlusion in each pose", 2D) = "black" {}
        partOutline ("Part number; outline, crease and intersection weights", Vector) = (0, 1, 1, 1)
    }
    SubShader {
        Tags { "RenderType" = "Opaque" "RenderPipeline" = "UniversalPipeline" "Queue" = "Geometry" }
        Cull Off

        HLSLINCLUDE
        #pragma target 3.5
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
        #include "Words.hlsl"
        #include "@NAME@.hlsl"
        #include "MeshPasses.hlsl"
        #include "StoredVertex.hlsl"
        #include "RecordPass.hlsl"
        #include "HatchPasses.hlsl"
        ENDHLSL

        Pass {
            Name "Ink"
            Tags { "LightMode" = "UniversalForwardOnly" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment InkFragment
            #pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE _MAIN_LIGHT_SHADOWS_SCREEN
            #pragma multi_compile _ _ADDITIONAL_LIGHTS_VERTEX _ADDITIONAL_LIGHTS
            // The second is the name of the first from Unity 6.1 on.
            #pragma multi_compile _ _FORWARD_PLUS
            #pragma multi_compile _ _CLUSTER_LIGHT_LOOP
            #pragma multi_compile _ _LIGHT_LAYERS
            #pragma multi_compile _ LIGHTMAP_ON
            #pragma multi_compile_fragment _ _ADDITIONAL_LIGHT_SHADOWS
            #pragma multi_compile_fragment _ _SHADOWS_SOFT _SHADOWS_SOFT_LOW _SHADOWS_SOFT_MEDIUM _SHADOWS_SOFT_HIGH
            #pragma multi_compile_fragment _ _LIGHT_COOKIES
            #pragma multi_compile_fog
            #pragma multi_compile_instancing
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
            #pragma multi_compile_instancing
            ENDHLSL
        }
        Pass {
            Name "DepthOnly"
            Tags { "LightMode" = "DepthOnly" }
            ColorMask R
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment DepthFragment
            #pragma multi_compile_instancing
            ENDHLSL
        }
        Pass {
            Name "DepthNormals"
            Tags { "LightMode" = "DepthNormalsOnly" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment NormalsFragment
            #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
            #pragma multi_compile_instancing
            ENDHLSL
        }
        Pass {
            Name "BurinParts"
            Tags { "LightMode" = "BurinParts" }
            HLSLPROGRAM
            #pragma vertex SurfaceVertex
            #pragma fragment PartsFragment
            #pragma multi_compile_instancing
            ENDHLSL
        }
    }
}
