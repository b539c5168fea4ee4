Shader "Burin@MENU@/@NAME@" {
    Properties {
@PROPERTIES@        [HideInInspector] partOutline ("", Vector) = (0, 1, 1, 1)
    }
    SubShader {
        Tags { "RenderType" = "Transparent" "RenderPipeline" = "UniversalPipeline" "Queue" = "Transparent-100" }
        Pass {
            Tags { "LightMode" = "UniversalForwardOnly" }
            Cull Off
            ZWrite Off
            Blend SrcAlpha OneMinusSrcAlpha, One OneMinusSrcAlpha
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex PenVertex
            #pragma fragment PenFragment
            #pragma multi_compile_fog
            #pragma multi_compile_instancing
            #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
            #include "Words.hlsl"
            #include "@NAME@.hlsl"
            #include "MeshPasses.hlsl"
            #include "@NAME@_pass.hlsl"
            ENDHLSL
        }
    }
}
