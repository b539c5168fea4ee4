using System;
using UnityEngine;

namespace Burin
{
    /// <summary>Tells the hatch shader what differs between objects that share a material.</summary>
    [ExecuteAlways, RequireComponent(typeof(Renderer))]
    public sealed class BurinPart : MonoBehaviour
    {
        /// <summary>An entry of "parts" in look.json.</summary>
        [Serializable]
        public sealed class Facts
        {
            [HideInInspector] public int material;
            [HideInInspector] public bool castsShadow;
            public int id;
            public int outlinedAs;
            public float[] periods = { 1, 1 };
            public float diagonal = 1;
            public float fixedSpacing;
            [Tooltip("0 for the lines; 1, 2 or 3 for a box with X, Y or Z upright."), Range(0, 3)] public int patternSpace;
            public float[] color = { 1, 1, 1 };
            public Texture texture;
            public float alphaCutoff;
            public bool picture;
            public bool takesShadow = true;
            [Range(0, 4)] public float outline = 1;
            [Range(0, 4)] public float crease = 1;
        }

        [Tooltip("One for each material of the renderer.")]
        public Facts[] parts = Array.Empty<Facts>();

        public void Apply()
        {
            var target = GetComponent<Renderer>();
            float skinned = target is SkinnedMeshRenderer skin && skin.bones.Length > 0 ? 1 : 0;
            for (int index = 0; index < Mathf.Min(parts.Length, target.sharedMaterials.Length); index++)
            {
                Facts part = parts[index];
                var block = new MaterialPropertyBlock();
                block.SetVector("partLines", new Vector4(part.periods[0], part.periods[1], part.fixedSpacing, part.diagonal));
                block.SetVector("partColor", new Vector4(part.color[0], part.color[1], part.color[2], part.alphaCutoff));
                block.SetVector("partFlags", new Vector4(part.takesShadow ? 1 : 0, part.picture ? 1 : 0, skinned, part.patternSpace));
                block.SetVector("partOutline", new Vector4(part.outline, part.crease, part.id));
                block.SetTexture("baseTexture", part.texture != null ? part.texture : Texture2D.whiteTexture);
                target.SetPropertyBlock(block, index);
            }
        }

        void OnEnable() => Apply();

        void OnValidate() => Apply();
    }
}
