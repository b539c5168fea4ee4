using System;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

namespace Burin
{
    /// <summary>Builds the exported scene from scene.glb and look.json.</summary>
    static class BurinSceneMenu
    {
        /// <summary>The package may lie anywhere, under any name.</summary>
        static string Folder => AssetDatabase.GUIDToAssetPath("@LOOK@").Replace("look.json", "");

        [Serializable]
        public sealed class Look
        {
            public LightFacts[] lights;
            public MaterialFacts[] materials;
            public BurinPart.Facts[] parts;
            public ViewFacts[] views;
        }

        [Serializable]
        public sealed class LightFacts
        {
            public bool isPoint, castsShadows;
            public float[] place;
            public float intensity, range;
        }

        [Serializable]
        public sealed class MaterialFacts
        {
            public string file;
        }

        [Serializable]
        public sealed class ViewFacts
        {
            public string name;
            public float[] target;
            public float distance, yaw, pitch, fieldOfView, zoom;
            public bool orthographic;
        }

        [MenuItem("GameObject/Burin Scene@MENU@")]
        static void Build()
        {
            var look = JsonUtility.FromJson<Look>(AssetDatabase.LoadAssetAtPath<TextAsset>(Folder + "look.json").text);
            var root = new GameObject("Burin Scene");
            PrefabUtility.InstantiatePrefab(AssetDatabase.LoadAssetAtPath<GameObject>(Folder + "scene.glb"), root.transform);
            Transform pointer = Array.Find(root.GetComponentsInChildren<Transform>(), each => each.name == "BurinOcclusion");
            foreach (Renderer target in root.GetComponentsInChildren<Renderer>())
            {
                Dress(target, look, pointer);
            }
            foreach (LightFacts light in look.lights)
            {
                AddLight(root, light, Place(look.views[0].target));
            }
            foreach (ViewFacts view in look.views)
            {
                AddCamera(root, view).enabled = view == look.views[0];
            }
            Undo.RegisterCreatedObjectUndo(root, "Add Burin Scene");
            Selection.activeGameObject = root;
        }

        // glTFast mirrors the scene in X.
        static Vector3 Place(float[] numbers) => new Vector3(-numbers[0], numbers[1], numbers[2]);

        static T AddChild<T>(GameObject root, string name) where T : Component
        {
            var child = new GameObject(name);
            child.transform.SetParent(root.transform, false);
            return child.AddComponent<T>();
        }

        static void Dress(Renderer target, Look look, Transform pointer)
        {
            Material[] materials = target.sharedMaterials;
            var parts = new BurinPart.Facts[materials.Length];
            for (int slot = 0; slot < materials.Length; slot++)
            {
                // The name of each imported material starts with the index of its part.
                BurinPart.Facts part = parts[slot] = look.parts[int.Parse(materials[slot].name.Split(' ')[0])];
                string file = part.kind == "hatched" ? look.materials[part.material].file : part.kind;
                part.imported = materials[slot];
                part.source = materials[slot] = AssetDatabase.LoadAssetAtPath<Material>($"{Folder}Materials/{file}.mat");
                target.shadowCastingMode = part.castsShadow ? ShadowCastingMode.TwoSided : ShadowCastingMode.Off;
            }
            target.sharedMaterials = materials;
            PrefabUtility.RecordPrefabInstancePropertyModifications(target);
            var component = target.gameObject.AddComponent<BurinPart>();
            component.parts = parts;
            component.pointer = pointer;
            component.posedOcclusion = AssetDatabase.LoadAssetAtPath<Texture>(Folder + "occlusion.png");
            component.Apply();
        }

        static void AddLight(GameObject root, LightFacts facts, Vector3 subject)
        {
            Light light = AddChild<Light>(root, facts.isPoint ? "Bulb" : "Sun");
            light.type = facts.isPoint ? LightType.Point : LightType.Directional;
            light.shadows = facts.castsShadows ? LightShadows.Soft : LightShadows.None;
            light.intensity = facts.intensity;
            if (facts.isPoint)
            {
                // URP's light falls with the square of the distance. It matches Burin's at the subject.
                float squared = (Place(facts.place) - subject).sqrMagnitude;
                float range = facts.range * facts.range;
                light.transform.localPosition = Place(facts.place);
                light.intensity *= squared * (range > 0 ? range / (range + squared) : 1);
                light.range = 10 * Mathf.Sqrt(squared);
            }
            else
            {
                light.transform.localRotation = Quaternion.LookRotation(-Place(facts.place));
            }
        }

        static Camera AddCamera(GameObject root, ViewFacts view)
        {
            Camera camera = AddChild<Camera>(root, view.name);
            float slope = Mathf.Tan(view.fieldOfView * Mathf.Deg2Rad / 2) / view.zoom;
            Quaternion turn = Quaternion.Euler(view.pitch, 180 - view.yaw, 0);
            camera.transform.SetLocalPositionAndRotation(Place(view.target) + turn * Vector3.back * view.distance, turn);
            camera.fieldOfView = 2 * Mathf.Atan(slope) * Mathf.Rad2Deg;
            camera.orthographic = view.orthographic;
            camera.orthographicSize = slope * view.distance;
            camera.nearClipPlane = 0.02f * view.distance;
            camera.farClipPlane = 20 * view.distance;
            return camera;
        }
    }
}
