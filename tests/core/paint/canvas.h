#pragma once

#include "core/lines/lines.h"
#include "core/paint/stroke.h"
#include "tests/support/paint_checks.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

namespace burin::test {

/// A scene seen from +Z without perspective, at 100 pixels a metre, to paint on without a window.
struct Canvas {
    explicit Canvas(Scene content) : scene(std::move(content)) {}

    const MeshAsset& asset() const { return firstAsset(scene); }
    MeshAsset& asset() { return scene.meshes.begin()->second; }
    void solve() { asset().lines = solveLines(*asset().mesh, asset().directions, true); }
    vec4 at(vec3 place) const { return paintNear(asset(), place); }

    /// Through points of the world's XY plane.
    Stroke stroke(const Brush& brush, const std::vector<dvec2>& points, double pressure = 1) {
        const Pose pose = poseAt(scene, moment);
        const ScenePicker picker(scene, pose);
        const Camera camera{.yaw = 0, .pitch = 0, .orthographic = true};
        const PaintView view{scene, pose, picker, camera, dvec2(200 * camera.halfHeightAt(camera.distance))};
        Stroke result(cache, brush);
        for (const dvec2 point : points) {
            result.moveTo(view, camera.project(dvec3(point, 0), view.size), pressure);
            result.commit(scene);
        }
        result.finish(view);
        result.commit(scene);
        return result;
    }

    Scene scene;
    Moment moment;
    PaintCache cache;
};

/// One mesh that holds both.
inline Mesh joinedMeshes(Mesh first, const Mesh& second, vec3 offset) {
    const auto base = uint32_t(first.positions.size());
    for (size_t vertex = 0; vertex < second.positions.size(); ++vertex) {
        first.positions.push_back(second.positions[vertex] + offset);
        first.normals.push_back(second.normals[vertex]);
        first.uvs.push_back(second.uvs[vertex]);
    }
    for (const uvec3 triangle : second.triangles) {
        first.triangles.push_back(triangle + base);
    }
    first.parts = {{0, uint32_t(first.triangles.size())}};
    return first;
}

} // namespace burin::test
