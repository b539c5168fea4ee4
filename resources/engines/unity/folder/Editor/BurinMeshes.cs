using System.Collections.Generic;
using UnityEngine;

namespace Burin
{
    static class BurinMeshes
    {
        /// <summary>
        /// A copy whose tangents follow the line gradient, and whose cross gradient is given along tangent, bitangent
        /// and normal. Unity skins those, and so the gradients turn with the surface. Its colours keep the
        /// unskinned normals, for patterns.
        /// </summary>
        public static Mesh WithGradientsTiedToSkin(Mesh source)
        {
            Mesh mesh = Object.Instantiate(source);
            Vector3[] normals = mesh.normals;
            var tangents = new Vector4[normals.Length];
            Color[] colors = mesh.colors;
            System.Array.Resize(ref colors, normals.Length);
            bool hasMask = mesh.HasVertexAttribute(UnityEngine.Rendering.VertexAttribute.Color);
            var sets = new List<Vector2>[6];
            for (int set = 2; set < sets.Length; set++)
            {
                mesh.GetUVs(set, sets[set] = new List<Vector2>());
            }
            for (int vertex = 0; vertex < normals.Length; vertex++)
            {
                Vector3 normal = normals[vertex];
                colors[vertex] = new Color((normal.x + 1) / 2, (normal.y + 1) / 2, (normal.z + 1) / 2, hasMask ? colors[vertex].a : 1);
                Vector3 across = Gradient(sets[2][vertex], sets[3][vertex]);
                Vector3 crossing = Gradient(sets[4][vertex], sets[5][vertex]);
                Vector3 tangent = across;
                Vector3.OrthoNormalize(ref normal, ref tangent);
                tangents[vertex] = new Vector4(tangent.x, tangent.y, tangent.z, 1);
                sets[4][vertex] = Flipped(Vector3.Dot(crossing, tangent), Vector3.Dot(crossing, Vector3.Cross(normal, tangent)));
                sets[5][vertex] = new Vector2(Vector3.Dot(crossing, normal), sets[5][vertex].y);
            }
            mesh.tangents = tangents;
            mesh.colors = colors;
            for (int set = 4; set < sets.Length; set++)
            {
                mesh.SetUVs(set, sets[set]);
            }
            return mesh;
        }

        // glTFast mirrors the mesh in X, and turns every V into 1 - V.
        static Vector3 Gradient(Vector2 first, Vector2 second) => new Vector3(-first.x, 1 - first.y, second.x);

        static Vector2 Flipped(float u, float v) => new Vector2(u, 1 - v);
    }
}
