#include "ui/viewport/frame_pacer.h"

namespace burin {
namespace {

double pixelCount(QSize size) {
    return double(size.width()) * size.height();
}

} // namespace

Frame FramePacer::inMotion(Frame frame) const {
    constexpr double budgetSeconds = 1.0 / 25;
    // Below this height the default lines are too close to be drawn.
    constexpr int leastHeight = 420;
    if (m_finalSecondsPerPixel * pixelCount(frame.size) <= budgetSeconds) {
        return frame;
    }
    frame.quality = Quality::Draft;
    const double secondsPerPixel = m_draftSecondsPerPixel > 0 ? m_draftSecondsPerPixel : m_finalSecondsPerPixel / 2;
    const QSize full = frame.size;
    // Few steps, because each change of size makes new buffers.
    for (const double scale : {0.75, 0.5, 0.35, 0.25}) {
        if (secondsPerPixel * pixelCount(frame.size) > budgetSeconds &&
            frame.pageShare * full.height() * scale >= leastHeight) {
            frame.size = full * scale;
        }
    }
    return frame;
}

void FramePacer::record(const Frame& drawn, double seconds) {
    double& average = drawn.quality == Quality::Final ? m_finalSecondsPerPixel : m_draftSecondsPerPixel;
    const double measured = seconds / pixelCount(drawn.size);
    // A slow frame may only have compiled a shader or uploaded a mesh, so it counts for less than a fast one.
    average = average > 0 ? std::lerp(average, measured, measured < average ? 0.7 : 0.3) : measured;
}

} // namespace burin
