using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Experimental.Rendering;
using UnityEngine.Rendering;
using UnityEngine.Rendering.RenderGraphModule;
using UnityEngine.Rendering.Universal;

namespace Burin
{
    /// <summary>Draws outlines after the sky and before all that is transparent, through Render Graph.</summary>
    public sealed class BurinOutlines : ScriptableRendererFeature
    {
        [Tooltip("Materials/outline.mat of the Burin package.")]
        public Material material;

        [Tooltip("On these layers, what has a material from Burin gets outlines.")]
        public LayerMask layers = -1;

        [Tooltip("On these layers, all that is opaque gets outlines.")]
        public LayerMask chosenLayers = 0;

        OutlinePass pass;

        public override void Create()
        {
            pass = new OutlinePass { feature = this, renderPassEvent = RenderPassEvent.BeforeRenderingTransparents };
        }

        public override void AddRenderPasses(ScriptableRenderer renderer, ref RenderingData renderingData)
        {
            CameraType type = renderingData.cameraData.cameraType;
            // An overlay camera has no depth texture of its own.
            bool isBase = renderingData.cameraData.renderType == CameraRenderType.Base;
            if (material != null && isBase && (type == CameraType.Game || type == CameraType.SceneView))
            {
                pass.requiresIntermediateTexture = true;
                pass.ConfigureInput(ScriptableRenderPassInput.Depth);
                renderer.EnqueuePass(pass);
            }
        }

        sealed class OutlinePass : ScriptableRenderPass
        {
            public BurinOutlines feature;

            const int DrawingPass = 0;
            const int RecordingPass = 1;
            static readonly List<ShaderTagId> BurinTags = new List<ShaderTagId> { new ShaderTagId("BurinParts") };
            static readonly List<ShaderTagId> OpaqueTags = new List<ShaderTagId>
            {
                new ShaderTagId("SRPDefaultUnlit"), new ShaderTagId("UniversalForward"), new ShaderTagId("UniversalForwardOnly"),
            };

            sealed class RecordData
            {
                public RendererListHandle chosen;
                public RendererListHandle hatched;
            }

            sealed class DrawData
            {
                public TextureHandle records;
                public Material material;
            }

            public override void RecordRenderGraph(RenderGraph graph, ContextContainer frame)
            {
                var resources = frame.Get<UniversalResourceData>();
                TextureDesc description = DescriptionOf(graph, resources.activeColorTexture, "Burin records");
                description.colorFormat = GraphicsFormat.R32G32B32A32_SFloat;
                TextureHandle records = graph.CreateTexture(description);
                TextureHandle depth = graph.CreateTexture(DescriptionOf(graph, resources.activeDepthTexture, "Burin depth"));

                RecordData recording;
                using (var builder = graph.AddRasterRenderPass("Burin: record parts", out recording))
                {
                    recording.chosen = ListOf(graph, frame, OpaqueTags, feature.chosenLayers, feature.material);
                    recording.hatched = ListOf(graph, frame, BurinTags, feature.layers | feature.chosenLayers, null);
                    builder.UseRendererList(recording.chosen);
                    builder.UseRendererList(recording.hatched);
                    builder.UseTexture(resources.cameraDepthTexture, AccessFlags.Read);
                    builder.SetRenderAttachment(records, 0, AccessFlags.Write);
                    builder.SetRenderAttachmentDepth(depth, AccessFlags.Write);
                    builder.SetRenderFunc((RecordData data, RasterGraphContext context) =>
                    {
                        context.cmd.DrawRendererList(data.chosen);
                        context.cmd.DrawRendererList(data.hatched);
                    });
                }

                DrawData drawing;
                using (var builder = graph.AddRasterRenderPass("Burin: draw outlines", out drawing))
                {
                    drawing.records = records;
                    drawing.material = feature.material;
                    builder.UseTexture(records, AccessFlags.Read);
                    builder.UseTexture(resources.cameraDepthTexture, AccessFlags.Read);
                    builder.SetRenderAttachment(resources.activeColorTexture, 0, AccessFlags.ReadWrite);
                    builder.SetRenderFunc((DrawData data, RasterGraphContext context) =>
                        Blitter.BlitTexture(context.cmd, data.records, new Vector4(1, 1, 0, 0), data.material, DrawingPass));
                }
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

            static RendererListHandle ListOf(RenderGraph graph, ContextContainer frame, List<ShaderTagId> tags, int layers, Material standIn)
            {
                var rendering = frame.Get<UniversalRenderingData>();
                var camera = frame.Get<UniversalCameraData>();
                DrawingSettings drawing = RenderingUtils.CreateDrawingSettings(
                    tags, rendering, camera, frame.Get<UniversalLightData>(), camera.defaultOpaqueSortFlags);
                drawing.overrideMaterial = standIn;
                drawing.overrideMaterialPassIndex = standIn != null ? RecordingPass : 0;
                var filter = new FilteringSettings(RenderQueueRange.opaque, layers);
                return graph.CreateRendererList(new RendererListParams(rendering.cullResults, drawing, filter));
            }
        }
    }
}
