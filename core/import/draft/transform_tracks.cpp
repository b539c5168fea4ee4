#include "core/import/draft/transform_tracks.h"

namespace burin {
namespace {

void appendSampleTimes(const Channel& channel, std::vector<float>& times) {
    constexpr float framesPerSecond = 30;
    constexpr float mostFramesBetweenKeys = 120;
    constexpr float stepSeconds = 0.001F;
    const bool curved = channel.interpolation == Interpolation::Cubic || channel.property == AnimatedProperty::Rotation;
    for (size_t key = 0; key < channel.times.size(); ++key) {
        const float time = channel.times[key];
        const float gap = key > 0 ? time - channel.times[key - 1] : 0;
        if (!std::isfinite(time + gap)) {
            continue;
        }
        times.push_back(time);
        if (channel.interpolation == Interpolation::Step && gap > stepSeconds) {
            times.push_back(time - stepSeconds);
        } else if (curved) {
            const int frames = int(std::clamp(gap * framesPerSecond + 0.5F, 0.0F, mostFramesBetweenKeys));
            for (int frame = 1; frame < frames; ++frame) {
                times.push_back(time - gap * float(frame) / float(frames));
            }
        }
    }
}

} // namespace

TransformTracks::TransformTracks(const Scene& scene, const Clip& clip) : m_scene(scene) {
    for (const Channel& channel : clip.channels) {
        if (channel.property != AnimatedProperty::MorphWeights) {
            m_channels.emplace(channel.node, &channel);
        }
    }
}

std::vector<float> TransformTracks::sampleTimes(const std::vector<Id>& chain) const {
    std::vector<float> times;
    for (const Id node : chain) {
        for (auto [entry, end] = m_channels.equal_range(node); entry != end; ++entry) {
            appendSampleTimes(*entry->second, times);
        }
    }
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end(), [](float kept, float next) { return next - kept < 1e-5F; }),
                times.end());
    return times;
}

dmat4 TransformTracks::matrixAt(const std::vector<Id>& chain, double seconds) const {
    dmat4 matrix(1);
    for (const Id node : chain) {
        Transform transform = m_scene.nodes.at(node).transform;
        for (auto [entry, end] = m_channels.equal_range(node); entry != end; ++entry) {
            const AnimatedProperty property = entry->second->property;
            const std::vector<double> value = sampleChannel(*entry->second, seconds);
            if (property == AnimatedProperty::Rotation) {
                transform.rotation = glm::normalize(dquat(value[3], value[0], value[1], value[2]));
            } else {
                (property == AnimatedProperty::Scale ? transform.scale : transform.translation) =
                    dvec3(value[0], value[1], value[2]);
            }
        }
        matrix = transform.matrix() * matrix;
    }
    return matrix;
}

} // namespace burin
