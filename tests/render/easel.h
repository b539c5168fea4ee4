#pragma once

#include "core/pipeline/settings.h"
#include "core/pipeline/shot.h"
#include "render/context/offscreen_context.h"
#include "render/renderer.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

namespace burin::test {

/// Draws on real OpenGL, in one context that all tests of a program share.
inline Renderer& sharedRenderer() {
    // Never destroyed: at exit the driver may be gone first.
    static const auto* context = new OffscreenContext;
    static auto* renderer = context != nullptr ? new Renderer : nullptr;
    return *renderer;
}

/// The scene with settings as `--set` takes them.
inline Scene with(Scene scene, const QStringList& settings) {
    for (const QString& setting : settings) {
        applySetting(scene, parseSetting(setting));
    }
    return scene;
}

/// A frame 1080 pixels square, so that pixel parameters count as they are, of which only the middle is drawn.
inline Frame frameOf(const Scene& scene, const Shot& shot, int drawnSide = 320) {
    constexpr int side = 1080;
    return {.camera = cameraFor(scene, shot, {}, 1),
            .size = {side, side},
            .tile = {(side - drawnSide) / 2, (side - drawnSide) / 2, drawnSide, drawnSide}};
}

inline QImage draw(const Scene& scene, const Frame& frame) {
    return sharedRenderer().render(scene, frame);
}

inline QImage draw(const Scene& scene, const Shot& shot, int drawnSide = 320) {
    return draw(scene, frameOf(scene, shot, drawnSide));
}

/// Straight on from +Z, without perspective.
inline Shot fromFront(double zoom = 1) {
    return {.orbit = dvec2(0), .zoom = zoom, .orthographic = true};
}

} // namespace burin::test
