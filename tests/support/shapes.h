#pragma once

#include "core/scene/scene.h"

#include <functional>

/// Meshes with known geometry for tests to measure against.
namespace burin::test {

/// A grid over [0, 1]², with UVs and smooth normals. Closed shapes keep a seam of doubled vertices, as files do.
Mesh parametricMesh(int columns, int rows, const std::function<vec3(vec2)>& surface);
/// The square from −1 to 1 in X and Y, facing +Z.
Mesh planeMesh(int cells = 1);
/// Radius 1.
Mesh sphereMesh(int segments = 64);
/// Open, along Y, centred on the origin.
Mesh tubeMesh(float radius = 0.5F, float length = 2, int segments = 48);
/// About Y.
Mesh torusMesh(float radius = 1, float thickness = 0.3F, int segments = 64);
/// From −halfSize to halfSize, with hard edges.
Mesh boxMesh(vec3 halfSize = vec3(1));

/// Adds an object with a constant direction, no solved lines, and the default material "Material".
Id addObject(Scene& scene, Mesh mesh, vec3 direction = {0, 1, 0}, const Transform& transform = {});
Scene sceneOf(Mesh mesh, vec3 direction = {0, 1, 0});

} // namespace burin::test
