using System;
using System.Collections.Generic;
using UnityEngine;

namespace Burin
{
    /// <summary>
    /// Gives each part of the exported model a copy of its material, with its own line periods, colour, maps and outline
    /// weights. Copies suit the SRP Batcher, which a property block would shut out.
    /// </summary>
    [ExecuteAlways, RequireComponent(typeof(Renderer))]
    public sealed class BurinPart : MonoBehaviour
    {
        [Serializable]
        public sealed class Value
        {
            public string name;
            public float[] value;
        }

        /// <summary>An entry of "parts" in look.json.</summary>
        [Serializable]
        public sealed class Facts
        {
            [HideInInspector] public string kind;
            [HideInInspector] public int material;
            [HideInInspector] public bool castsShadow;
            [Tooltip("The material from Burin.")] public Material source;
            [Tooltip("The imported material, which holds the maps.")] public Material imported;
            [Tooltip("No line divides parts that have the same number.")] public int outlinedAs;
            [Range(0, 4)] public float outline = 1;
            [Range(0, 4)] public float crease = 1;
            [Range(0, 4)] public float intersection = 1;
            public Value[] values = Array.Empty<Value>();
        }

        [Tooltip("One for each material of the renderer.")]
        public Facts[] parts = Array.Empty<Facts>();

        [Tooltip("occlusion.png, if the model's occlusion follows its clips.")]
        public Texture posedOcclusion;

        [Tooltip("The node BurinOcclusion, which the clips move through the rows of that picture.")]
        public Transform pointer;

        static readonly int Pose = Shader.PropertyToID("scene_pose");

        /// <summary>Ours, by the names that glTFast gives them.</summary>
        static readonly Dictionary<string, string> Maps = new Dictionary<string, string>
        {
            { "baseColorTexture", "baseTexture" },
            { "normalTexture", "normalTexture" },
            { "occlusionTexture", "occlusionTexture" },
            { "metallicRoughnessTexture", "finishTexture" },
            { "emissiveTexture", "emissionTexture" },
        };

        readonly List<Material> copies = new List<Material>();

        /// <summary>Takes over what has changed in the parts or in their sources. The editor does this by itself.</summary>
        public void Apply()
        {
            var target = GetComponent<Renderer>();
            Material[] materials = target.sharedMaterials;
            bool hasChanged = false;
            for (int slot = 0; slot < Mathf.Min(parts.Length, materials.Length) && parts[slot].source != null; slot++)
            {
                if (slot == copies.Count)
                {
                    copies.Add(new Material(parts[slot].source) { hideFlags = HideFlags.DontSave });
                }
                Fill(copies[slot], parts[slot]);
                copies[slot].SetTexture("posedOcclusion", posedOcclusion);
                hasChanged |= materials[slot] != copies[slot];
                materials[slot] = copies[slot];
            }
            if (hasChanged)
            {
                target.sharedMaterials = materials;
            }
        }

        static void Fill(Material copy, Facts part)
        {
            copy.shader = part.source.shader;
            copy.CopyPropertiesFromMaterial(part.source);
            copy.SetVector("partOutline", new Vector4(part.outlinedAs + 1, part.outline, part.crease, part.intersection));
            foreach (Value entry in part.values)
            {
                float[] numbers = entry.value;
                if (numbers.Length == 3)
                {
                    copy.SetColor(entry.name, new Color(numbers[0], numbers[1], numbers[2]));
                }
                else
                {
                    copy.SetVector(entry.name, new Vector4(numbers[0], numbers[1], numbers[2], numbers[3]));
                }
            }
            foreach (KeyValuePair<string, string> map in Maps)
            {
                if (part.imported != null && part.imported.HasTexture(map.Key) && part.imported.GetTexture(map.Key) != null)
                {
                    copy.SetTexture(map.Value, part.imported.GetTexture(map.Key));
                }
            }
        }

        void OnEnable() => Apply();

        /// <summary>Each clip keeps the pointer at its own place on a circle. While clips are blended it lies within.</summary>
        void LateUpdate()
        {
            Vector3 place = pointer != null && posedOcclusion != null ? pointer.localPosition : Vector3.zero;
            if (place.x * place.x + place.z * place.z > 0.9998f)
            {
                foreach (Material copy in copies)
                {
                    copy.SetFloat(Pose, place.y);
                }
            }
        }

#if UNITY_EDITOR
        void Update()
        {
            if (!Application.isPlaying)
            {
                Apply();
            }
        }
#endif

        void OnDisable()
        {
            var target = GetComponent<Renderer>();
            Material[] materials = target.sharedMaterials;
            for (int slot = 0; slot < copies.Count; slot++)
            {
                if (slot < Mathf.Min(parts.Length, materials.Length))
                {
                    materials[slot] = parts[slot].source;
                }
                DestroyImmediate(copies[slot]);
            }
            copies.Clear();
            target.sharedMaterials = materials;
        }
    }
}
