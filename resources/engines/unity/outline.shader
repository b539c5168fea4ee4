Shader "Burin/@NAME@" {
    Properties {
@PROPERTIES@
    }
    SubShader {
        Tags { "RenderPipeline" = "UniversalPipeline" }
        Cull Off
        ZWrite Off
        ZTest Always

        HLSLINCLUDE
        #pragma target 3.5
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
        #include "Packages/com.unity.render-pipelines.core/Runtime/Utilities/Blit.hlsl"
        #include "Packages/com.unity.render-pipelines.core/ShaderLibrary/Color.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareNormalsTexture.hlsl"
        #include "@NAME@.hlsl"
        #include "OutlinePasses.hlsl"
        ENDHLSL

        Pass {
            Name "Find"
            HLSLPROGRAM
            #pragma vertex Vert
            #pragma fragment FindFragment
            #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
            ENDHLSL
        }
        Pass {
            Name "Spread"
            HLSLPROGRAM
            #pragma vertex Vert
            #pragma fragment SpreadFragment
            ENDHLSL
        }
        Pass {
            Name "Draw"
            Blend SrcAlpha OneMinusSrcAlpha, One OneMinusSrcAlpha
            HLSLPROGRAM
            #pragma vertex Vert
            #pragma fragment DrawFragment
            ENDHLSL
        }
    }
}
