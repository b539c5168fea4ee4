#pragma once

#include "core/pipeline/prepare_drawing.h"
#include "tests/render/easel.h"

namespace burin::test {

inline Scene modelled(Scene scene, const QStringList& settings = {}) {
    scene = with(std::move(scene), QStringList{"material.modelling=1"} + settings);
    prepareDrawing(scene, {});
    return scene;
}

/// A cube of side 1 on a floor of two triangles, which is 6 wide and faces `up`.
inline Scene boxOnFloor(double up = 1) {
    Scene scene;
    addObject(scene, planeMesh(), {1, 0, 0},
              {.rotation = glm::angleAxis(-up * std::numbers::pi / 2, dvec3(1, 0, 0)), .scale = dvec3(3)});
    addObject(scene, boxMesh(vec3(0.5F)), {0, 1, 0}, {.translation = {0, 0.5, 0}});
    return scene;
}

inline Mesh bumpyBall() {
    Mesh mesh = parametricMesh(160, 80, [](vec2 at) {
        const vec3 way(std::sin(pi * at.y) * std::sin(tau * at.x), -std::cos(pi * at.y),
                       std::sin(pi * at.y) * std::cos(tau * at.x));
        return way * (1 + 0.025F * std::sin(16 * way.x) * std::sin(16 * way.y) * std::cos(16 * way.z));
    });
    return mesh;
}

/// The whole of a small picture of the tone.
struct TonePicture {
    TonePicture(const Scene& scene, const Shot& shot, const Moment& moment = {})
        : TonePicture(scene, cameraFor(scene, shot, {}, 1), moment) {}
    TonePicture(const Scene& scene, const Camera& from, const Moment& moment = {})
        : camera(from),
          pixels(draw(scene, Frame{.camera = from, .size = {400, 400}, .moment = moment, .pass = Pass::Tone})) {}

    double at(dvec3 point) const {
        const dvec3 pixel = camera.project(point, dvec2(400));
        return 1 - inkAt(pixels, int(pixel.x), int(pixel.y));
    }

    /// The tones within a radius of the middle, in pixels, from dark to light.
    std::vector<double> sortedWithin(int radius) const {
        std::vector<double> tones;
        for (int index = 0; index < 400 * 400; ++index) {
            if (std::hypot(index % 400 - 200, index / 400 - 200) < radius) {
                tones.push_back(1 - inkAt(pixels, index % 400, index / 400));
            }
        }
        std::ranges::sort(tones);
        return tones;
    }

    double rangeWithin(int radius) const {
        const std::vector<double> tones = sortedWithin(radius);
        return tones[tones.size() * 19 / 20] - tones[tones.size() / 20];
    }

    Camera camera;
    QImage pixels;
};

} // namespace burin::test
