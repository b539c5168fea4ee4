#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace burin {

/// From where meshes are drawn: by the camera, or by a light.
struct Viewpoint {
    dmat4 viewFromWorld{1};
    dmat4 clipFromView{1};

    /// It lets walls stand a tenth of a pixel proud of their cap, so that no crack opens between them.
    vec4 sectionInView(const dvec4& section) const;
    bool operator==(const Viewpoint&) const = default;
};

/// A part of the frame's picture with the margin from which marks `reach` into it.
QRect areaAround(const QRect& part, const Frame& frame, double reach);

/// The frame's camera, narrowed to the pixels that are being drawn.
struct CameraView {
    /// `area` is a part of the frame's picture, from its top left.
    CameraView(const Frame& frame, const QRect& area, const Bounds& sceneBounds);

    /// The uniforms of shaders/camera.glsl, for a target with `samples` pixels along each pixel of the picture.
    void apply(const gl::Program& program, int samples) const;
    /// The pixels of the area, from its bottom left, that a box can touch.
    QRect pixelsOf(const Bounds& bounds) const;

    Viewpoint viewpoint; ///< Its view space is scaled so that the camera's target is 1 away.
    QSize size;
    bool perspective = true;
    double pixelScale = 1; ///< Pixels for each pixel of a picture that is 1080 high.
    double pixelSize = 1;
    double seconds = 0;
    dvec2 pixelOrigin{0};
    dvec2 depthRange{0, 1}; ///< Of the scene.
};

} // namespace burin
