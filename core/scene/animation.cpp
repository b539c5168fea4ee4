#include "core/scene/animation.h"

namespace burin {

std::vector<double> sampleChannel(const Channel& channel, double seconds) {
    const std::vector<float>& times = channel.times;
    const bool cubic = channel.interpolation == Interpolation::Cubic;
    const size_t entries = cubic ? 3 : 1;
    const size_t width = channel.values.size() / (times.size() * entries);

    const auto later = size_t(std::upper_bound(times.begin(), times.end(), float(seconds)) - times.begin());
    const size_t before = later > 0 ? later - 1 : 0;
    const size_t after = std::min(later, times.size() - 1);
    const double span = double(times[after]) - times[before];
    const bool moving = span > 0 && channel.interpolation != Interpolation::Step;
    const double t = moving ? std::clamp((seconds - times[before]) / span, 0.0, 1.0) : 0;
    const float* from = channel.values.data() + (before * entries + entries / 2) * width;
    const float* to = channel.values.data() + (after * entries + entries / 2) * width;

    if (channel.property == AnimatedProperty::Rotation && !cubic) {
        const dquat turn = glm::slerp(dquat(from[3], from[0], from[1], from[2]), dquat(to[3], to[0], to[1], to[2]), t);
        return {turn.x, turn.y, turn.z, turn.w};
    }
    std::vector<double> value(width);
    for (size_t index = 0; index < width; ++index) {
        value[index] = glm::mix(double(from[index]), double(to[index]), cubic ? t * t * (3 - 2 * t) : t);
        if (cubic) {
            const double outgoing = from[index + width];
            const double incoming = (to - width)[index];
            value[index] += span * t * (1 - t) * ((1 - t) * outgoing - t * incoming);
        }
    }
    return value;
}

} // namespace burin
