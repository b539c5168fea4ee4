#include "core/export/animation/sequence.h"

#include "core/base/error.h"
#include "core/editing/glide.h"
#include "core/params/param_table.h"
#include "core/scene/performance.h"
#include "core/scene/view_motion.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace burin {
namespace {

constexpr double secondsAtView = 1.5;
constexpr double secondsBetweenViews = 1.5;
constexpr double secondsPerStop = secondsAtView + secondsBetweenViews;
constexpr double mostFrames = 10'000'000;

std::vector<Camera> tourStops(const Scene& scene) {
    const bool hasOwnStops = std::ranges::count(scene.views, true, &View::presented) > 1;
    std::vector<Camera> stops;
    for (const View& view : scene.views) {
        if (view.presented || (view.node != noId && !hasOwnStops)) {
            stops.push_back(view.camera);
        }
    }
    if (stops.size() < 2) {
        throw Error("a tour needs at least two presented views. Add views in the studio, or draw a turntable.");
    }
    return stops;
}

Camera tourCameraAt(const Scene& scene, double seconds) {
    const std::vector<Camera> stops = tourStops(scene);
    const auto stop = size_t(seconds / secondsPerStop);
    const double underWay =
        std::max(seconds - double(stop) * secondsPerStop - secondsAtView, 0.0) / secondsBetweenViews;
    return glide(stops[stop % stops.size()], stops[(stop + 1) % stops.size()], underWay);
}

void turnLights(ParamSet& look, const dvec3& pivot, double degrees) {
    const dquat turn = glm::angleAxis(glm::radians(degrees), dvec3(0, 1, 0));
    for (int light = 0; light < lightCount; ++light) {
        if (const NumberKey key = NumberKey("light.azimuth").ofLight(light); !look.toggle("light.followCamera")) {
            look.set(key, std::remainder(look.number(key) + degrees, 360));
        }
        const Param& position = AnyKey("light.position").ofLight(light).row();
        look.set(position.key,
                 glm::clamp(pivot + turn * (look.vector(position.key) - pivot), position.minimum, position.maximum));
    }
}

} // namespace

std::optional<FrameRange> parseFrameRange(const QString& text) {
    static const QRegularExpression form(R"(^\s*(\d{1,7})(?:\s*-\s*(\d{1,7})(?::(\d{1,7}))?)?\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    const auto number = [&](int group, int fallback) {
        return match.hasCaptured(group) ? match.captured(group).toInt() : fallback;
    };
    const FrameRange range{number(1, 0), number(2, number(1, 0)), number(3, 1)};
    return match.hasMatch() && range.last >= range.first && range.step > 0 ? std::optional(range) : std::nullopt;
}

FrameRange framesOf(const Scene& scene, const Sequence& sequence, const QString& clip) {
    double seconds = 0;
    if (sequence.move == Sequence::CameraMove::Tour) {
        seconds = double(tourStops(scene).size()) * secondsPerStop;
    } else if (sequence.move == Sequence::CameraMove::Turntable) {
        seconds = sequence.turnSeconds;
    } else if (findClip(scene, clip) != nullptr || hasMovingPerformers(scene)) {
        seconds = playingSeconds(scene, clip);
    } else if (!sequence.range) {
        throw Error("nothing in it moves. Choose a turntable, a tour or a range of frames.");
    }
    const double count = std::clamp(std::round(seconds * sequence.framesPerSecond), 1.0, mostFrames);
    return sequence.range.value_or(FrameRange{0, int(count) - 1});
}

Take takeAt(const Scene& scene, const Sequence& sequence, const Take& start, int frame) {
    const double seconds = frame / sequence.framesPerSecond;
    Take take = start;
    take.moment = momentAfter(scene, start.moment, seconds);
    if (sequence.move == Sequence::CameraMove::Tour) {
        take.camera = tourCameraAt(scene, seconds);
    } else if (sequence.move == Sequence::CameraMove::Turntable) {
        const double degrees = 360 * std::fmod(seconds / sequence.turnSeconds, 1.0);
        take.camera.yaw += degrees;
        turnLights(take.look, take.camera.target, degrees);
    } else {
        take.camera = carriedCamera(scene, sequence.cameraNode, start.camera, start.moment, take.moment);
    }
    return take;
}

bool isNumberedPath(const QString& path) {
    return QFileInfo(path).fileName().contains('#');
}

QString numberedPath(const QString& path, int frame) {
    const qsizetype end = path.lastIndexOf('#') + 1;
    qsizetype begin = end;
    while (begin > 0 && path[begin - 1] == '#') {
        --begin;
    }
    return path.left(begin) + QString::number(frame).rightJustified(end - begin, '0') + path.mid(end);
}

} // namespace burin
