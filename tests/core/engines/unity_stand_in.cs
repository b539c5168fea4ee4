// The signatures of what the exported scripts use from Unity 6 and URP 17, so that they compile without Unity.
using System;
using System.Collections.Generic;

namespace UnityEngine
{
    public class ExecuteAlways : Attribute {}
    public class HideInInspector : Attribute {}
    public class RequireComponent : Attribute { public RequireComponent(Type type) {} }
    public class TooltipAttribute : Attribute { public TooltipAttribute(string text) {} }
    public class RangeAttribute : Attribute { public RangeAttribute(float least, float most) {} }
    public enum HideFlags { DontSave }
    public enum CameraType { Game, SceneView }
    public enum FilterMode { Point }
    public enum LightType { Point, Directional }
    public enum LightShadows { None, Soft }
    public struct Vector4 { public Vector4(float x, float y, float z, float w) {} }
    public struct Color { public static Color clear; public Color(float r, float g, float b) {} }

    public struct Vector3
    {
        public static Vector3 back, zero;
        public float x, y, z;
        public float sqrMagnitude => 0;
        public Vector3(float x, float y, float z) : this() {}
        public static Vector3 operator +(Vector3 a, Vector3 b) => a;
        public static Vector3 operator -(Vector3 a, Vector3 b) => a;
        public static Vector3 operator -(Vector3 a) => a;
        public static Vector3 operator *(Vector3 a, float b) => a;
    }

    public struct Quaternion
    {
        public static Quaternion Euler(float x, float y, float z) => default(Quaternion);
        public static Quaternion LookRotation(Vector3 forward) => default(Quaternion);
        public static Vector3 operator *(Quaternion a, Vector3 b) => b;
    }

    public struct LayerMask
    {
        public static implicit operator int(LayerMask mask) => 0;
        public static implicit operator LayerMask(int value) => default(LayerMask);
    }

    public static class Mathf
    {
        public const float Deg2Rad = 1, Rad2Deg = 1;
        public static int Min(int a, int b) => a;
        public static float Sqrt(float value) => value;
        public static float Tan(float value) => value;
        public static float Atan(float value) => value;
    }

    public static class Application { public static bool isPlaying; }
    public static class JsonUtility { public static T FromJson<T>(string json) => default(T); }
    public class Object { public string name; public HideFlags hideFlags; public static void DestroyImmediate(Object target) {} }
    public class ScriptableObject : Object {}
    public class Shader : Object { public static int PropertyToID(string name) => 0; }
    public class Texture : Object {}
    public class TextAsset : Object { public string text; }

    public class Material : Object
    {
        public Shader shader;
        public Material(Material source) {}
        public void CopyPropertiesFromMaterial(Material source) {}
        public bool HasTexture(string name) => false;
        public Texture GetTexture(string name) => null;
        public void SetTexture(string name, Texture value) {}
        public void SetFloat(int name, float value) {}
        public void SetVector(string name, Vector4 value) {}
        public void SetColor(string name, Color value) {}
    }

    public class GameObject : Object
    {
        public Transform transform;
        public GameObject(string name) {}
        public T AddComponent<T>() where T : Component => null;
        public T[] GetComponentsInChildren<T>() => null;
    }

    public class Component : Object { public GameObject gameObject; public Transform transform; public T GetComponent<T>() => default(T); }
    public class Behaviour : Component { public bool enabled; }
    public class MonoBehaviour : Behaviour {}
    public class Renderer : Component { public Material[] sharedMaterials; public Rendering.ShadowCastingMode shadowCastingMode; }
    public class Light : Behaviour { public LightType type; public LightShadows shadows; public float intensity, range; }
    public class Camera : Behaviour { public bool orthographic; public float fieldOfView, orthographicSize, nearClipPlane, farClipPlane; }

    public class Transform : Component
    {
        public Vector3 localPosition;
        public Quaternion localRotation;
        public void SetParent(Transform parent, bool worldPositionStays) {}
        public void SetLocalPositionAndRotation(Vector3 position, Quaternion rotation) {}
    }
}

namespace UnityEditor
{
    public class MenuItem : Attribute { public MenuItem(string path) {} }
    public static class Undo { public static void RegisterCreatedObjectUndo(UnityEngine.Object created, string name) {} }
    public static class Selection { public static UnityEngine.GameObject activeGameObject; }

    public static class AssetDatabase
    {
        public static string GUIDToAssetPath(string guid) => guid;
        public static T LoadAssetAtPath<T>(string path) where T : UnityEngine.Object => null;
    }

    public static class PrefabUtility
    {
        public static UnityEngine.Object InstantiatePrefab(UnityEngine.Object asset, UnityEngine.Transform parent) => null;
        public static void RecordPrefabInstancePropertyModifications(UnityEngine.Object target) {}
    }
}

namespace UnityEngine.Experimental.Rendering
{
    public enum GraphicsFormat { R32G32B32A32_SFloat }
}

namespace UnityEngine.Rendering
{
    public enum ShadowCastingMode { Off, TwoSided }
    public enum MSAASamples { None }
    public enum SortingCriteria {}
    public struct CullingResults {}
    public struct RendererList {}
    public struct ShaderTagId { public ShaderTagId(string name) {} }
    public struct RenderQueueRange { public static RenderQueueRange opaque; }
    public struct DrawingSettings { public Material overrideMaterial; public int overrideMaterialPassIndex; }
    public struct FilteringSettings { public FilteringSettings(RenderQueueRange? range, int layerMask = -1) {} }
    public struct RendererListParams { public RendererListParams(CullingResults culled, DrawingSettings drawing, FilteringSettings filter) {} }
    public class RTHandle {}
    public class ContextItem {}
    public class ContextContainer { public T Get<T>() where T : ContextItem, new() => null; }
    public class RasterCommandBuffer { public void DrawRendererList(RendererList list) {} }

    public static class Blitter
    {
        public static void BlitTexture(RasterCommandBuffer commands, RTHandle source, Vector4 scaleBias, Material material, int pass) {}
    }
}

namespace UnityEngine.Rendering.RenderGraphModule
{
    public enum AccessFlags { Read, Write, ReadWrite }
    public struct TextureHandle { public static implicit operator RTHandle(TextureHandle handle) => null; }
    public struct RendererListHandle { public static implicit operator RendererList(RendererListHandle handle) => default(RendererList); }
    public struct RasterGraphContext { public RasterCommandBuffer cmd; }
    public delegate void BaseRenderFunc<Data, Context>(Data data, Context context) where Data : class, new();

    public struct TextureDesc
    {
        public string name;
        public Experimental.Rendering.GraphicsFormat colorFormat;
        public MSAASamples msaaSamples;
        public FilterMode filterMode;
        public bool bindTextureMS, clearBuffer;
        public Color clearColor;
    }

    public interface IRasterRenderGraphBuilder : IDisposable
    {
        void UseTexture(TextureHandle texture, AccessFlags flags);
        void UseRendererList(RendererListHandle list);
        void SetRenderAttachment(TextureHandle texture, int index, AccessFlags flags);
        void SetRenderAttachmentDepth(TextureHandle texture, AccessFlags flags);
        void SetRenderFunc<Data>(BaseRenderFunc<Data, RasterGraphContext> function) where Data : class, new();
    }

    public abstract class RenderGraph
    {
        public abstract TextureDesc GetTextureDesc(TextureHandle texture);
        public abstract TextureHandle CreateTexture(TextureDesc description);
        public abstract RendererListHandle CreateRendererList(RendererListParams parameters);
        public abstract IRasterRenderGraphBuilder AddRasterRenderPass<Data>(string name, out Data data) where Data : class, new();
    }
}

namespace UnityEngine.Rendering.Universal
{
    public enum RenderPassEvent { BeforeRenderingTransparents }
    public enum ScriptableRenderPassInput { Depth }
    public enum CameraRenderType { Base }
    public struct CameraData { public CameraType cameraType; public CameraRenderType renderType; }
    public struct RenderingData { public CameraData cameraData; }
    public class UniversalLightData : ContextItem {}
    public class UniversalCameraData : ContextItem { public SortingCriteria defaultOpaqueSortFlags; }
    public class UniversalRenderingData : ContextItem { public CullingResults cullResults; }
    public class UniversalResourceData : ContextItem { public RenderGraphModule.TextureHandle activeColorTexture, activeDepthTexture, cameraDepthTexture; }
    public class ScriptableRenderer { public void EnqueuePass(ScriptableRenderPass pass) {} }

    public abstract class ScriptableRendererFeature : ScriptableObject
    {
        public abstract void Create();
        public abstract void AddRenderPasses(ScriptableRenderer renderer, ref RenderingData renderingData);
    }

    public abstract class ScriptableRenderPass
    {
        public RenderPassEvent renderPassEvent;
        public bool requiresIntermediateTexture;
        public void ConfigureInput(ScriptableRenderPassInput input) {}
        public virtual void RecordRenderGraph(RenderGraphModule.RenderGraph graph, ContextContainer frame) {}
    }

    public static class RenderingUtils
    {
        public static DrawingSettings CreateDrawingSettings(List<ShaderTagId> tags, UniversalRenderingData rendering,
            UniversalCameraData camera, UniversalLightData lights, SortingCriteria sorting) => default(DrawingSettings);
    }
}
