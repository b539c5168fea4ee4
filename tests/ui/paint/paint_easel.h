#pragma once

#include "tests/support/paint_checks.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

namespace burin::test {

/// The window with a gray mesh, seen from the front, whose lines are level.
struct PaintEasel : StudioFixture {
    explicit PaintEasel(const Mesh& mesh = planeMesh(64)) : StudioFixture(ruled(mesh)) {
        studio().view().setCamera({.distance = 4.4, .yaw = 0, .pitch = 0});
        settle();
    }

    static Scene ruled(const Mesh& mesh) {
        Scene scene = sceneOf(mesh);
        scene.materials.begin()->second.set("material.tone", 0.6).set("material.shading", 0.0);
        scene.materials.begin()->second.set("material.wobble", 0.0).set("material.spacing", 12.0);
        return scene;
    }

    const MeshAsset& asset() { return firstAsset(scene()); }
    QPoint at(double right, double up) { return pixelOf({right, up, 0}); }
    vec4 paintAt(double right, double up) { return paintNear(asset(), vec3(right, up, 0)); }
    QRect around(QPoint pixel) const { return {pixel - QPoint(14, 14), QSize(28, 28)}; }
    double drawnAngle(double right, double up) { return lineAngle(picture(), around(at(right, up))); }
};

} // namespace burin::test
