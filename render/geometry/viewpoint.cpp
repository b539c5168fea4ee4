#include "render/geometry/viewpoint.h"

namespace burin {

QRect areaAround(const QRect& part, const Frame& frame, double reach) {
    const int margin = int(std::ceil(reach)) + 6;
    QRect area = part.adjusted(-margin, -margin, margin, margin) & QRect(QPoint(), frame.size);
    // Derivatives and the edge mask come from blocks of pixels, which must fall the same way in every tile.
    constexpr int blockSide = 8;
    area.setLeft(area.left() - area.left() % blockSide);
    area.setBottom(area.bottom() + (frame.size.height() - 1 - area.bottom()) % blockSide);
    return area;
}

vec4 Viewpoint::sectionInView(const dvec4& section) const {
    const dvec4 plane = section * glm::inverse(viewFromWorld);
    return plane / glm::length(dvec3(plane)) + dvec4(0, 0, 0, 2e-4 / std::abs(clipFromView[1].y));
}

CameraView::CameraView(const Frame& frame, const QRect& area, const Bounds& sceneBounds)
    : size(area.size()), perspective(!frame.camera.orthographic), pixelScale(frame.pixelScale()),
      seconds(frame.moment.seconds) {
    viewpoint.viewFromWorld = glm::scale(dmat4(1), dvec3(1 / frame.camera.distance)) * frame.camera.viewFromWorld();
    Camera lens = frame.camera;
    lens.distance = 1;
    // A shift only picks another part of a larger picture, as a tile does.
    lens.shift = dvec2(0);
    const dvec2 whole(frame.size.width(), frame.size.height());
    pixelSize = 2 * lens.halfHeightAt(1) / whole.y;

    const Bounds inView = sceneBounds.transformed(viewpoint.viewFromWorld);
    depthRange = inView.empty() ? dvec2(0.5, 2) : dvec2(-inView.max.z, -inView.min.z);
    // Even a flat scene that is seen face on needs room before it, for the decals that mesh.vert lifts.
    const double slack = std::max(0.01 * (depthRange.y - depthRange.x), 2e-3);
    depthRange += dvec2(-slack, slack);
    if (perspective) {
        depthRange = glm::max(depthRange, dvec2(0.01, 0.02));
    }
    const dvec2 clip = frame.camera.clip / frame.camera.distance;
    depthRange.x = clip.x > 0 ? std::max(depthRange.x, clip.x) : depthRange.x;
    depthRange.y = clip.y > 0 ? std::min(depthRange.y, clip.y) : depthRange.y;
    depthRange.y = std::max(depthRange.y, depthRange.x + 1e-6);

    const dvec2 extent(area.width(), area.height());
    pixelOrigin = dvec2(area.x(), whole.y - area.y() - extent.y) - whole / 2.0 + frame.camera.shiftInPixels(whole.y);
    const dmat4 narrowed =
        glm::translate(glm::scale(dmat4(1), dvec3(whole / extent, 1)), dvec3(-(2.0 * pixelOrigin + extent) / whole, 0));
    viewpoint.clipFromView = narrowed * lens.clipFromView(whole.x / whole.y, depthRange.x, depthRange.y);
}

void CameraView::apply(const gl::Program& program, int samples) const {
    program.set("perspective", perspective ? 1 : 0);
    program.set("pixelSize", pixelSize / samples);
    program.set("pixelScale", pixelScale * samples);
    program.set("pixelOrigin", vec2(pixelOrigin * double(samples)));
    program.set("depthRange", vec2(depthRange));
    program.set("seconds", seconds);
    program.set("clipFromView", mat4(viewpoint.clipFromView));
    program.set("worldFromView",
                mat3(glm::transpose(dmat3(viewpoint.viewFromWorld)) / glm::length(dvec3(viewpoint.viewFromWorld[0]))));
}

QRect CameraView::pixelsOf(const Bounds& bounds) const {
    Bounds box;
    for (int corner = 0; corner < 8 && !bounds.empty(); ++corner) {
        const dvec4 clip = viewpoint.clipFromView * (viewpoint.viewFromWorld * dvec4(bounds.corner(corner), 1));
        if (clip.w <= 0) {
            return {QPoint(), size};
        }
        box.add(glm::clamp(dvec3(clip) / clip.w * 0.5 + 0.5, 0.0, 1.0) * dvec3(size.width(), size.height(), 0));
    }
    return box.empty() ? QRect()
                       : QRect(QPoint(int(box.min.x), int(box.min.y)), QPoint(int(box.max.x), int(box.max.y)));
}

} // namespace burin
