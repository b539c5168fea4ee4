using UnityEngine;
using UnityEngine.Experimental.Rendering;
using UnityEngine.Rendering;
using UnityEngine.Rendering.RenderGraphModule;
using UnityEngine.Rendering.Universal;

namespace Burin
{
    /// <summary>Draws outlines around everything opaque, and the page behind it, through Render Graph.</summary>
    public sealed class BurinOutlines : ScriptableRendererFeature
    {
        [Tooltip("Materials/outline.mat of the Burin package.")]
        public Material material;

        OutlinePass pass;

        public override void Create()
        {
            pass = new OutlinePass { renderPassEvent = RenderPassEvent.BeforeRenderingTransparents };
        }

        public override void AddRenderPasses(ScriptableRenderer renderer, ref RenderingData renderingData)
        {
            CameraType type = renderingData.cameraData.cameraType;
            if (material != null && (type == CameraType.Game || type == CameraType.SceneView))
            {
                pass.material = material;
                pass.requiresIntermediateTexture = true;
                pass.ConfigureInput(ScriptableRenderPassInput.Depth | ScriptableRenderPassInput.Normal);
                renderer.EnqueuePass(pass);
            }
        }

        sealed class OutlinePass : ScriptableRenderPass
        {
            public Material material;

            static readonly ShaderTagId PartsTag = new ShaderTagId("BurinParts");

            sealed class PartsData
            {
                public RendererListHandle renderers;
            }

            sealed class StepData
            {
                public TextureHandle source;
                public Material material;
                public int shaderPass;
            }

            public override void RecordRenderGraph(RenderGraph graph, ContextContainer frame)
            {
                var resources = frame.Get<UniversalResourceData>();
                TextureHandle parts = NewTexture(graph, resources, "Burin parts", GraphicsFormat.R32G32B32A32_SFloat);
                TextureHandle edges = NewTexture(graph, resources, "Burin edges", GraphicsFormat.R16G16B16A16_SFloat);
                TextureHandle spread = NewTexture(graph, resources, "Burin spread", GraphicsFormat.R16G16B16A16_SFloat);
                AddParts(graph, frame, parts);
                AddStep(graph, resources, "Burin: find edges", 0, parts, edges);
                AddStep(graph, resources, "Burin: spread edges", 1, edges, spread);
                AddStep(graph, resources, "Burin: draw outlines", 2, spread, resources.activeColorTexture);
            }

            static TextureDesc DescriptionOf(RenderGraph graph, TextureHandle like, string name)
            {
                TextureDesc description = graph.GetTextureDesc(like);
                description.name = name;
                description.msaaSamples = MSAASamples.None;
                description.bindTextureMS = false;
                description.filterMode = FilterMode.Point;
                description.clearBuffer = true;
                description.clearColor = Color.clear;
                return description;
            }

            static TextureHandle NewTexture(RenderGraph graph, UniversalResourceData resources, string name, GraphicsFormat format)
            {
                TextureDesc description = DescriptionOf(graph, resources.activeColorTexture, name);
                description.colorFormat = format;
                return graph.CreateTexture(description);
            }

            static void AddParts(RenderGraph graph, ContextContainer frame, TextureHandle target)
            {
                var rendering = frame.Get<UniversalRenderingData>();
                var camera = frame.Get<UniversalCameraData>();
                DrawingSettings drawing = RenderingUtils.CreateDrawingSettings(
                    PartsTag, rendering, camera, frame.Get<UniversalLightData>(), camera.defaultOpaqueSortFlags);
                var filter = new FilteringSettings(RenderQueueRange.opaque);
                TextureHandle cameraDepth = frame.Get<UniversalResourceData>().activeDepthTexture;
                TextureHandle depth = graph.CreateTexture(DescriptionOf(graph, cameraDepth, "Burin depth"));

                using var builder = graph.AddRasterRenderPass<PartsData>("Burin: record parts", out var data);
                data.renderers = graph.CreateRendererList(new RendererListParams(rendering.cullResults, drawing, filter));
                builder.UseRendererList(data.renderers);
                builder.SetRenderAttachment(target, 0, AccessFlags.Write);
                builder.SetRenderAttachmentDepth(depth, AccessFlags.Write);
                builder.SetRenderFunc((PartsData parts, RasterGraphContext context) => context.cmd.DrawRendererList(parts.renderers));
            }

            void AddStep(RenderGraph graph, UniversalResourceData resources, string name, int shaderPass, TextureHandle source, TextureHandle target)
            {
                using var builder = graph.AddRasterRenderPass<StepData>(name, out var data);
                data.source = source;
                data.material = material;
                data.shaderPass = shaderPass;
                builder.UseTexture(source, AccessFlags.Read);
                builder.UseTexture(resources.cameraDepthTexture, AccessFlags.Read);
                builder.UseTexture(resources.cameraNormalsTexture, AccessFlags.Read);
                builder.SetRenderAttachment(target, 0, AccessFlags.Write);
                builder.SetRenderFunc((StepData step, RasterGraphContext context) =>
                    Blitter.BlitTexture(context.cmd, step.source, new Vector4(1, 1, 0, 0), step.material, step.shaderPass));
            }
        }
    }
}
