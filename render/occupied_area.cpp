#include "render/occupied_area.h"

#include "core/strokes/techniques.h"
#include "render/passes/outline_pass.h"
#include "render/passes/tone_passes.h"
#include "render/strokes/scatter_pass.h"

namespace burin {

QRect occupiedArea(const Scene& scene, const Frame& frame) {
    const QRect whole(QPoint(), frame.size);
    // A lit drawing may turn to the camera.
    const auto mayTurn = [](const auto& entry) { return hasDrawing(entry.second); };
    const auto bulges = [](const auto& entry) { return roundAngleOf(entry.second).has_value(); };
    if (std::ranges::any_of(scene.nodes, bulges) || TonePasses::rulesPage(scene.look) ||
        std::ranges::any_of(scene.materials, mayTurn)) {
        return whole;
    }
    const dvec2 size(frame.size.width(), frame.size.height());
    const dmat4 clipFromWorld = frame.camera.clipFromView(size.x / size.y, 1, 2) * frame.camera.viewFromWorld();
    Bounds seen;
    for (const dvec3& point : shownPoints(scene, poseAt(scene, frame.moment))) {
        const dvec4 clip = clipFromWorld * dvec4(point, 1);
        if (!(clip.w > 0)) {
            return whole;
        }
        seen.add(dvec3(glm::clamp(dvec2(clip.x, -clip.y) / clip.w * 0.5 + 0.5, 0.0, 1.0) * size, 0));
    }
    if (seen.empty()) {
        return whole;
    }
    const int margin =
        int(std::max(outlineRadius(scene, frame) + penSway(scene, frame), scatterReach(scene, frame))) + 4;
    const QRect covered(QPoint(int(seen.min.x), int(seen.min.y)), QPoint(int(seen.max.x), int(seen.max.y)));
    return covered.adjusted(-margin, -margin, margin, margin) & whole;
}

QImage barePaper(const Scene& scene, const Frame& frame) {
    const bool isClear = frame.transparentPaper;
    const glm::ivec3 paper = (frame.isInked() ? scene.look.vector("paper.color") : dvec3(1)) * 255.0 + 0.5;
    QImage picture(frame.region().size(), isClear ? QImage::Format_RGBA8888_Premultiplied : QImage::Format_RGBX8888);
    if (picture.isNull()) {
        throw std::bad_alloc();
    }
    picture.fill(isClear ? QColor(Qt::transparent) : QColor(paper.r, paper.g, paper.b));
    return picture;
}

} // namespace burin
