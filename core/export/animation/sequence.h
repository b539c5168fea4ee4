#pragma once

#include "core/scene/pose.h"

namespace burin {

struct FrameRange {
    int first = 0;
    int last = 0;
    int step = 1;

    int count() const { return (last - first) / step + 1; }
};

/// `A`, `A-B` or `A-B:STEP`; nothing if the text is none of these.
std::optional<FrameRange> parseFrameRange(const QString& text);

/// Frames count from 0, and each depends on its number alone, so any machine may draw any of them.
struct Sequence {
    enum class CameraMove { Still, Turntable, Tour };

    CameraMove move = CameraMove::Still;
    double framesPerSecond = 24;
    double turnSeconds = 5;
    std::optional<FrameRange> range; ///< One whole turn, tour or clip if unset.
    bool resume = false;             ///< Keeps the frames that exist already.
    Id cameraNode = noId;            ///< The model's own camera, with which a still one moves.
};

/// What differs from one frame to the next.
struct Take {
    Camera camera;
    Moment moment;
    ParamSet look;
};

/// Throws an Error, which names no file, if nothing moves or a tour has no views.
FrameRange framesOf(const Scene& scene, const Sequence& sequence, const QString& clip);

/// `start` is frame 0. The clip loops. On a turntable the lights go round with the camera, as if the model turned.
Take takeAt(const Scene& scene, const Sequence& sequence, const Take& start, int frame);

/// Whether the file's own name has a run of `#` for the frame number.
bool isNumberedPath(const QString& path);
/// The last such run becomes the number, padded with zeros to its length.
QString numberedPath(const QString& path, int frame);

} // namespace burin
