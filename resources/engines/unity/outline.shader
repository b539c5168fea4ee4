Shader "Burin@MENU@/@NAME@" {
    Properties {
@PROPERTIES@        [HideInInspector] partOutline ("", Vector) = (0, 1, 1, 1)
    }
    SubShader {
        Tags { "RenderPipeline" = "UniversalPipeline" }
        Cull Off

        HLSLINCLUDE
        #pragma target 3.5
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
        #include "Packages/com.unity.render-pipelines.core/Runtime/Utilities/Blit.hlsl"
        #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
        #include "Words.hlsl"
        #include "@NAME@.hlsl"
        #include "MeshPasses.hlsl"
        #include "RecordPass.hlsl"
        #include "OutlinePasses.hlsl"
        ENDHLSL

        Pass {
            Name "Draw"
            ZWrite Off
            ZTest Always
            Blend SrcAlpha OneMinusSrcAlpha, One OneMinusSrcAlpha
            HLSLPROGRAM
            #pragma vertex Vert
            #pragma fragment DrawFragment
            #pragma multi_compile_fog
            ENDHLSL
        }
        Pass {
            Name "Record"
            HLSLPROGRAM
            #pragma vertex PlainVertex
            #pragma fragment ChosenFragment
            #pragma multi_compile_instancing
            ENDHLSL
        }
    }
}
