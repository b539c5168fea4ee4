#pragma once

#include "core/files/scene_check.h"
#include "core/lines/lines.h"
#include "core/paint/fill.h"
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

    VertexPaint paintAt(vec3 place) const {
        const auto [triangle, weights] = pointNear(*asset().mesh, place);
        const uvec3 corners = asset().mesh->triangles[triangle];
        VertexPaint paint = paintOf(asset(), corners.x);
        paint.tone =
            glm::dot(weights, vec3(paint.tone, paintOf(asset(), corners.y).tone, paintOf(asset(), corners.z).tone));
        return paint;
    }

    LineCorner linesAt(vec3 place) const {
        const auto [triangle, weights] = pointNear(*asset().mesh, place);
        LineCorner sum;
        for (int corner = 0; corner < 3; ++corner) {
            const LineCorner& own = asset().lines.triangles[triangle][size_t(corner)];
            sum.coordinates += own.coordinates * weights[corner];
            sum.lineGradient += own.lineGradient * weights[corner];
            sum.overlap += own.overlap * weights[corner];
        }
        return sum;
    }

    QString materialAt(vec3 place) const {
        const Mesh& mesh = *asset().mesh;
        return scene.nodes.at(objectsOf(scene).front())
            .materials.at(partOfTriangle(mesh, pointNear(mesh, place).triangle));
    }

    /// Through points of the world's XY plane.
    Stroke stroke(const Brush& brush, const std::vector<dvec2>& points, double pressure = 1) {
        const Pose pose = poseAt(scene, moment);
        const ScenePicker picker(scene, pose);
        const Camera camera{.yaw = 0, .pitch = 0, .orthographic = true};
        const PaintView view{scene, pose, picker, camera, dvec2(200 * camera.halfHeightAt(camera.distance))};
        Stroke result(cache, brush);
        for (const dvec2 point : points) {
            result.moveTo(view, camera.project(dvec3(point, 0), view.size), pressure);
        }
        result.finish(view);
        result.applyTo(scene, *cache.surfaces());
        return result;
    }

    void fill(vec3 place, const Fill& fill, Dab dab = {}) {
        const MeshRef mesh = asset().mesh;
        dab.object = objectsOf(scene).front();
        dab.point = pointNear(*mesh, place);
        fillFrom(scene, *cache.surfaces(), *mesh, dab, fill);
    }

    Scene scene;
    Moment moment;
    PaintCache cache;
};

/// With its place, and the middle of its triangle.
inline void forEachCorner(const MeshAsset& asset, const std::function<void(vec3, vec3, const LineCorner&)>& visit) {
    const Mesh& mesh = *asset.mesh;
    for (uint32_t corner = 0; corner < mesh.triangles.size() * 3 && !QTest::currentTestFailed(); ++corner) {
        visit(mesh.positions[vertexOfCorner(mesh, corner)],
              interpolate(mesh, mesh.positions, {corner / 3, vec3(1.0F / 3)}),
              asset.lines.triangles[corner / 3][corner % 3]);
    }
}

inline DirectionField constantDirections(const MeshAsset& asset, vec3 direction) {
    return {asset.directions.size(), vec4(direction, 1)};
}

/// Of the edges that have a triangle on one side only.
inline float openLength(const Mesh& mesh) {
    const Adjacency adjacency(mesh);
    double length = 0;
    for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
        if (adjacency.nextSide[side] == side && glm::length(areaVector(mesh, side / 3)) > 1e-6F) {
            length += glm::distance(mesh.positions[vertexOfCorner(mesh, side)],
                                    mesh.positions[vertexOfCorner(mesh, nextCorner(side))]);
        }
    }
    return float(length);
}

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
